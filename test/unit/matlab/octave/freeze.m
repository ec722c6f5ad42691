function freeze()
% Runs each line of cases.txt and writes its x to expected.txt. In this folder: octave --eval freeze
lines = strsplit(strtrim(fileread('cases.txt')), char(10));
out = fopen('expected.txt', 'w');
for i = 1:numel(lines)
    fprintf(out, '%s\n', spell(valueOf(lines{i})));
end
fclose(out);
end

function x = valueOf(line)
eval(line);
end
