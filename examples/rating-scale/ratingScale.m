% Rating scale: say how pleasant each word is, on a slider with seven steps.
% The rating is saved in resp, and every movement of the slider in resp_input_vec.

%% Design
% A row for each word: the word, and its condition.
words = {
    'MEADOW',   'nature'
    'THUNDER',  'nature'
    'SWAMP',    'nature'
    'SUNRISE',  'nature'
    'TRAFFIC',  'city'
    'MARKET',   'city'
    'FOUNTAIN', 'city'
    'SIREN',    'city'};

%% Set up
window = easyLaunch();

% A slider's respmap puts labels at values. Its input_func_args are the range and the step;
% leave the step empty for a continuous slider.
d = initEasyScale('rating-scale', participantId(), ...
    'parent_window', window, ...
    'default_respmap', makeMap({'very unpleasant', 'neutral', 'very pleasant'}, [1 4 7]), ...
    'input_func', @inputFunc_slider, ...
    'input_func_args', {[1 7], 1}, ...
    'condmap', makeMap({'nature', 'city'}), ...
    'stimmap', makeMap(words(:, 1)));

DrawFormattedText(window, ['Set the slider with the mouse or the arrow keys, then press Return.\n\n' ...
    'Press space to begin.'], 'center', 'center', [], 45);
Screen('Flip', window);
waitForKeyboard('space');

%% Trials
d = startSession(d);
for i = Shuffle(1:size(words, 1))
    d = easyScale(d, 'stim', words{i, 1}, 'cond', words{i, 2}, ...
        'draw_func_args', {'How pleasant is this word?'});
    Screen('Flip', window);
    WaitSecs(0.3);
end

%% Finish
endSession(d, 'Thank you!');
sca;
