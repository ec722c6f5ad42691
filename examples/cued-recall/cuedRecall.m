% Cued recall: study pairs of words, then type the second word given the first.
% Exact answers are scored at once. To give credit for near misses, run "Code responses" afterwards.

%% Design
% A row for each pair: cue, target, condition.
pairs = {
    'HARBOUR', 'boat',   'related'
    'WINTER',  'scarf',  'related'
    'GARDEN',  'spade',  'related'
    'KITCHEN', 'kettle', 'related'
    'PENCIL',  'tiger',  'unrelated'
    'CARPET',  'lemon',  'unrelated'
    'BRIDGE',  'violin', 'unrelated'
    'MIRROR',  'onion',  'unrelated'};
count = size(pairs, 1);
studyFor = 3;    % seconds

%% Set up
window = easyLaunch('text_size', 40);
d = initEasyType('cued-recall', participantId(), ...
    'parent_window', window, ...
    'stimmap', makeMap(pairs(:, 1)), ...
    'condmap', makeMap({'related', 'unrelated'}), ...
    'trial_dur', 20);

%% Study
instruct(window, 'Try to remember which words go together.');
d = startSession(d);
for i = Shuffle(1:count)
    DrawFormattedText(window, [pairs{i, 1} '  -  ' pairs{i, 2}], 'center', 'center');
    Screen('Flip', window);
    WaitSecs(studyFor);
end

%% Test
instruct(window, 'Type the word that went with each cue, then press Return.');
for i = Shuffle(1:count)
    % draw_func_args has the label and the stimulus drawn above the text box.
    d = easyType(d, 'stim', pairs{i, 1}, 'cond', pairs{i, 3}, 'cresp', pairs(i, 2), ...
        'valid_keys', 'text', ...
        'draw_func_args', {'Which word went with this one?'});
end

%% Finish
endSession(d, sprintf('You recalled %d of %d words.', sum(d.trials.acc), count));
sca;

function instruct(window, message)
DrawFormattedText(window, [message '\n\nPress space to begin.'], 'center', 'center', [], 45);
Screen('Flip', window);
waitForKeyboard('space');
end
