% Stroop task: name the ink colour of a colour word, and ignore the word.
% Responses are slower and less accurate when the word and its ink disagree.

%% Design
colours = {'red', 'green', 'blue'};
inks = [255 80 80; 70 210 90; 90 150 255];
keys = {'r', 'g', 'b'};
blocks = 2;

% A row for each trial of a block: [word ink]. The matching pairs come twice,
% so that half of the trials are congruent.
pairs = [1 1; 2 2; 3 3; 1 1; 2 2; 3 3; 1 2; 1 3; 2 1; 2 3; 3 1; 3 2];

% A name for each pair, such as 'RED in blue'.
names = strcat(upper(colours(pairs(:, 1))), {' in '}, colours(pairs(:, 2)));

%% Set up
window = Screen('OpenWindow', 0, [40 40 40]);
Screen('TextColor', window, [235 235 235]);

% The respmap says which keys count and what they mean. The condmap names the conditions.
% The stimmap gives a stimulus the same number for everyone, whatever the order.
d = initEasyKeys('stroop', participantId(), ...
    'default_respmap', makeMap(colours, 1:3, keys), ...
    'stimmap', makeMap(unique(names)), ...
    'condmap', makeMap({'congruent', 'incongruent'}), ...
    'prompt_dur', 2);

Screen('TextSize', window, 32);
DrawFormattedText(window, ['Press the key for the colour of the INK.\n\n' ...
    'R = red     G = green     B = blue\n\nPress space to begin.'], 'center', 'center');
Screen('Flip', window);
waitForKeyboard('space');

%% Trials
d = startSession(d);
Screen('TextSize', window, 72);
for block = 1:blocks
    order = Shuffle(1:size(pairs, 1));
    for trial = 1:numel(order)
        word = pairs(order(trial), 1);
        ink = pairs(order(trial), 2);
        if word == ink
            condition = 'congruent';
        else
            condition = 'incongruent';
        end

        DrawFormattedText(window, '+', 'center', 'center', [235 235 235]);
        Screen('Flip', window);
        WaitSecs(0.5);

        % Flip returns the moment that the word appeared. The reaction time is counted from it.
        DrawFormattedText(window, upper(colours{word}), 'center', 'center', inks(ink, :));
        onset = Screen('Flip', window);

        % easyKeys waits for a key, scores it and saves the trial. Always keep the d that it returns.
        d = easyKeys(d, 'onset', onset, ...
            'stim', names{order(trial)}, ...
            'cond', condition, ...
            'cresp', keys(ink), ...
            'nesting', [block trial]);
    end
end

%% Finish
Screen('TextSize', window, 32);
Screen('TextColor', window, [235 235 235]);
endSession(d, 'Thank you!');
sca;
