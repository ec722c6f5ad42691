% Go/no-go task: press for the frequent circle, and hold back for the rare square.
% It shows trials in which no response is the correct one, and a fixed pace.

%% Design
isGo = Shuffle([true(1, 30), false(1, 10)]);
shownFor = 0.4;    % seconds that the shape is on the screen
blankFor = 0.8;    % seconds of blank screen afterwards, in which a press still counts
white = [235 235 235];

%% Set up
[window, ~, screenRect] = easyLaunch();
shapeRect = CenterRect([0 0 180 180], screenRect);

% With trigger_next false, a press does not end the trial, so every trial takes the same time.
d = initEasyKeys('go-no-go', participantId(), ...
    'default_respmap', makeMap({'press'}, 1, {'space'}), ...
    'stimmap', makeMap({'circle', 'square'}), ...
    'condmap', makeMap({'go', 'no-go'}), ...
    'prompt_dur', shownFor, ...
    'listen_dur', blankFor, ...
    'trigger_next', false);

DrawFormattedText(window, ['Press space as fast as you can for a CIRCLE.\n\n' ...
    'Do nothing for a SQUARE.\n\nPress space to begin.'], 'center', 'center');
Screen('Flip', window);
waitForKeyboard('space');
Screen('Flip', window);
WaitSecs(1);

%% Trials
d = startSession(d);
for trial = 1:numel(isGo)
    if isGo(trial)
        Screen('FillOval', window, white, shapeRect);
        shape = 'circle';
        condition = 'go';
        correct = {'space'};
    else
        Screen('FillRect', window, white, shapeRect);
        shape = 'square';
        condition = 'no-go';
        correct = {NaN};    % NaN stands for no response
    end
    onset = Screen('Flip', window);

    % Whatever is drawn now is shown as next_window when the shape's time is up.
    DrawFormattedText(window, '+', 'center', 'center');
    d = easyKeys(d, 'onset', onset, 'stim', shape, 'cond', condition, 'cresp', correct, ...
        'next_window', window);
end

%% Finish
% d.trials is a table with a row for each trial.
falseAlarms = sum(d.trials.acc(~isGo) == 0);
endSession(d, sprintf('Done. You pressed for %d of %d squares.', falseAlarms, sum(~isGo)));
sca;
