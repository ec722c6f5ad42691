function text = spell(value)
% One line that gives a value's class, size and contents, the same in Octave and in Trialdesk.
dims = sprintf('%dx', size(value));
if iscell(value)
    parts = '';
    for i = 1:numel(value)
        parts = [parts spell(value{i}) ' '];
    end
    text = ['{' dims ' ' parts '}'];
elseif isstruct(value)
    text = ['struct ' dims spell(fieldnames(value)) spell(reshape(struct2cell(value), 1, []))];
elseif isempty(value)
    text = ['empty ' class(value)];
elseif ischar(value)
    text = ['char ' dims '''' strrep(reshape(value', 1, []), char(10), '\n') ''''];
else
    text = [class(value) ' ' dims '[' sprintf('%.12g ', double(value)) ']'];
end
end
