## Faults of an exam, in a terminal

exam_with_hint =
    { $message }
    {"  "}= help: { $hint }
# $question is a number, or a number and a letter, such as 3b.
exam_on_paper = paper { $id }, question { $question }: { $message }
exam_upgrade_hint = upgrade mdbook-semantics

## The record

record_missing_hint = name a folder that `exam` wrote
record_damaged = { $path } is not an exam's record: { $cause }
record_format = { $path } has format { $format }, and this program reads up to format { $latest }
record_repeated_id = two papers have the id `{ $id }`
record_uneven = paper { $id } has another number of questions
record_stray_part = on paper { $id }, a part `{ $part }` does not follow the part before it
record_too_large = the record would be larger than { $mebibytes } MiB; split the class
record_correct_hint = correct that question in { $file }
