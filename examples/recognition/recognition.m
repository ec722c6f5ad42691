% Recognition memory: study some pictures, then tell them from new ones.
% It shows how to present pictures, and what a stimmap is for.

%% Design
files = dir(fullfile('pictures', '*.png'));
names = sort({files.name});

% A random half is studied, so that across participants each picture is both old and new.
isOld = Shuffle(mod(1:numel(names), 2) == 0);
studyFor = 1.5;    % seconds

%% Set up
[window, ~, screenRect] = easyLaunch();
[x, y] = RectCenter(screenRect);
pictureRect = CenterRectOnPoint([0 0 320 320], x, 0.75 * y);

% Load every picture now, so that no trial has to wait for the disk.
textures = zeros(size(names));
for i = 1:numel(names)
    textures(i) = Screen('MakeTexture', window, imread(fullfile('pictures', names{i})));
end

% The stimmap gives a picture the same stim_id for every participant, whatever the order.
d = initEasyKeys('recognition', participantId(), ...
    'default_respmap', makeMap({'old', 'new'}, [1 0], {'f', 'j'}), ...
    'stimmap', makeMap(names), ...
    'condmap', makeMap({'old', 'new'}), ...
    'prompt_dur', 4);

%% Study
instruct(window, 'Try to remember each of these pictures.');
d = startSession(d);
for i = Shuffle(find(isOld))
    Screen('DrawTexture', window, textures(i), [], pictureRect);
    Screen('Flip', window);
    WaitSecs(studyFor);
    Screen('Flip', window);
    WaitSecs(0.4);
end

%% Test
instruct(window, 'Press F if you studied the picture, and J if it is new.');
for i = Shuffle(1:numel(names))
    if isOld(i)
        condition = 'old';
    else
        condition = 'new';
    end
    Screen('DrawTexture', window, textures(i), [], pictureRect);
    DrawFormattedText(window, 'F = old          J = new', 'center', pictureRect(4) + 90);
    onset = Screen('Flip', window);

    % cresp may name a response by its descriptor, which here is also the condition's name.
    d = easyKeys(d, 'onset', onset, 'stim', names{i}, 'cond', condition, 'cresp', {condition});
    Screen('Flip', window);
    WaitSecs(0.4);
end

%% Finish
endSession(d, sprintf('You were right about %d of %d pictures.', sum(d.trials.acc), height(d.trials)));
sca;

function instruct(window, message)
DrawFormattedText(window, [message '\n\nPress space to begin.'], 'center', 'center');
Screen('Flip', window);
waitForKeyboard('space');
end
