% Picture arrangement: drag the pictures into a row, from the fewest dots to the most.
% It shows dragging, and a function of your own that scores each trial as it ends.

%% Design
trials = 3;
perTrial = 4;    % pictures, drawn from the six in the folder

%% Set up
[window, ~, screenRect] = easyLaunch('text_size', 24);
[width, height] = RectSize(screenRect);
side = round(width / 9);
canvas = [0.05 * width, 0.25 * height, 0.95 * width, 0.95 * height];

% The first of input_func_args is the canvas. The fifth keeps the pictures wholly inside it.
d = initEasyScale('picture-arrangement', participantId(), ...
    'parent_window', window, ...
    'input_func', @inputFunc_object, ...
    'input_func_args', {canvas, [], [], [], true}, ...
    'trial_summary_func', @scoreOrder);

%% Trials
d = startSession(d);
for trial = 1:trials
    dots = randperm(6, perTrial);
    files = cell(1, perTrial);
    rects = cell(1, perTrial);
    for i = 1:perTrial
        files{i} = fullfile('pictures', sprintf('dots%d.png', dots(i)));
        rects{i} = CenterRectOnPoint([0 0 side side], width * i / (perTrial + 1), 0.45 * height);
    end

    % What you draw before the trial stays behind the pictures.
    DrawFormattedText(window, ['Put the pictures in order, with the fewest dots on the left.\n\n' ...
        'Press Return when you have finished.'], 'center', 0.12 * height);
    Screen('FrameRect', window, [110 110 110], canvas, 2);

    % Each row of the respmap is an object: its picture, its value, and where it starts.
    d = easyScale(d, 'stim', num2str(dots), 'respmap', makeMap(files, dots, rects));
end

%% Finish
endSession(d, 'Thank you!');
sca;

function [score, label] = scoreOrder(trial, ~)
% The share of pictures that ended in their right place.
% A sample is [x y left right active x1 y1 x2 y2 ...], so every other number from the sixth is a left edge.
samples = trial.resp_input_vec{1};
[~, placed] = sort(samples(end, 6:2:end));
[~, wanted] = sort(trial.respmap{1}.values');
score = mean(placed == wanted);
label = {'in_place'};
end
