# Subscripts of symbols that read differently in this language.
subscripts: {}
# Functions that have another name in this language.
functions: {}
maths: {and: and, or: or, not: not, if: if, else: otherwise, true: "true", false: "false"}

problem:
  symbols: "Use only:"
  typing: Type it on one line, with ^ for a power and pi for π.

sheet:
  problem: Problem
  name: Name
  id: ID
  due: Due {date}
  point: "{points} point"
  points: "{points} points"
  page: Page
  of: of
  letter: Option
  working: Working
  practice: Practice sheet

rules:
  working: Keep four significant figures in your working.
  units_optional: An answer is read in the unit beside its box, unless you write another.
  units_required: Write the unit with every answer that has one.
  figures_least: Give at least {least} significant figures.
  figures_between: Give {least} to {most} significant figures.
  tolerance: Ordinary rounding is accepted.
  follow_full: A part worked correctly from your own earlier answer earns its marks.
  follow_part: A part worked correctly from your own earlier answer earns {percent}% of its marks.
  late: Late work loses {percent}% a day.

key:
  banner: Worked key
  table: Answers
  solution: Solution
  range: "Accepted: {low} to {high}"
  exact: Only this value is accepted
  period: ", give or take {period}"
  equivalent: Any equivalent form is accepted
  yours: "Your answer:"

verdict:
  blank: No answer
  unreadable: Not understood
  wrong_unit: Wrong unit
  correct: Correct
  follow_through: Follows through
  mistake: Known mistake
  wrong: Wrong

feedback:
  unreadable_number: This could not be read as one number with a known unit.
  unreadable_choice: This could not be read as one of the options.
  unreadable_expression: This could not be read as a formula in the symbols listed.
  wrong_unit: The unit measures something else; this answer needs one like {unit}.
  unwanted_unit: This answer is a plain number, with no unit.
  no_unit: The answer needs its unit.
  follow_through: This is right, given your own earlier answers.
  mistake: This is what a common mistake leads to.
  sign: The size is right, but the sign is wrong.
  power: The digits are right, but the power of ten is wrong; check your unit conversions.
  sign_and_power: The digits are right, but the sign and the power of ten are wrong.
  wrong_number: This is outside the accepted range.
  wrong_exact: This is not the exact value asked for.
  wrong_choice: This is not the right option.
  wrong_expression: This formula is not equivalent to the right one.
  few_figures: Give at least {least} significant figures.
  many_figures: Give at most {most} significant figures.

review:
  unreadable: "“{response}” could not be read, and earned nothing"
  ambiguous: "“{response}” can mean {first} or {second}; it was marked as {chosen}"

demo:
  title: "Homework 3: torsion"
  course: Mechanics of Materials
  instructions: This class and its students are made up. Show your working, and write each answer in its box.
  student: Made-up Student {letter}
  unsure: not sure

export:
  library: Torsor library
  number_only: Type the number alone, with no unit and no thousands separator.
  powers: You may type 2×10⁻⁴ as 2e-4.
  own_mark: Use a decimal point.
  point: Use a decimal point.
  evaluate: "The box takes a number, not a formula. Evaluate your formula with these values, which are for this part only:"
  evaluated: With the values given for this part, it comes to {value}.
  in_unit: "Unit of the answer: {unit}"
  scaled: "Give the answer in units of {unit}: for 2×{unit}, type 2."
  own_data: The data change from one question to the next. Use only those given here.
  earlier: "Earlier parts, which are not marked here:"
  this_part: "Answer this part:"

topics:
  none: No topic
  torsion/stress: Torsional stress
  torsion/power: Power transmission
  torsion/twist: Angle of twist
  torsion/indeterminate: Indeterminate shafts
  torsion/thin-walled: Thin-walled tubes
  stress-state: Stress at a point
  combined: Combined loading
  shaft-design: Shaft design

preview:
  language: Language
  language_en: English
  language_pt: Português
  offline: The preview is not answering. Look at the terminal, and run torsor preview again if it has stopped.
  gallery: Problems
  welcome: Open one to see its sheet and key. Tick some to make an assignment.
  search: Search
  topic: Topic
  all: All
  own: In this folder
  library: Library
  nothing: No problem matches. Try fewer words, or another topic.
  no_figure: No figure
  broken: This template has a slip. Open it to see where.
  part: "{count} part"
  parts: "{count} parts"
  tick: Use
  ticked: "Problems ticked:"
  name: Name
  assignment: Homework 1
  save: Create assignment
  clear: Untick all
  saved: "{file} is ready"
  saved_in: It is in the folder
  sample_roster: Beside it is roster.csv, with made-up students. Put your own class in their place.
  own_roster: It uses the roster.csv that was already there.
  build: "To make the sheets and keys, run this in a terminal in that folder:"
  show_file: Show the file
  close: Close
  student: Sample student
  sheet: Sheet
  try: Type an answer in a box to see how it is marked.
  key: Key
  follows: Both pages follow each save of the template.
  variants: Variants
  variant: Variant {number}
  previous: Previous variant
  another: Another variant
  review: "Listed for your review:"
  line: line {line}
  mend: Mend the file and save it. This page will follow.
  findings: Check
  assumptions: "Assumptions:"
  checking: Checking…
  unchecked: Not checked
  passed: ✓ Check passed
  fault: "{count} fault"
  faults: "{count} faults"
  warning: "{count} warning"
  warnings: "{count} warnings"
  fair: "Of {tried} variants drawn, {fair} are fair, and {distinct} of those are distinct."
  rejected: "{share} drawn again:"
  spread: Median {median}. One answer serves at most {shared} of students.
  logarithmic: Logarithmic scale.
  options: "The right option: {shares}."
  same: The same for everyone.
  formula: A formula, the same for everyone.
  legend: The bar that holds this variant's answer.

report:
  language: en
  title: Class report
  private: For the instructor only. This page names students and shows answers.
  marks: Marks
  handed: Handed in
  mean: Mean
  median: Median
  deviation: Standard deviation
  band: "{low} to {high}%: {count}"
  range: >-
    Students by final mark, in percent of the points available ({worth}). The marks run from {lowest}% to {highest}%,
    and the middle half of the class lies between {first}% and {third}%.
  no_marks: There are no marks to show.
  parts: Part by part
  parts_note: >-
    Difficulty is the share of a part’s points that the class earned, so a low figure means a hard part.
    Discrimination is the correlation between the part and the rest of the sheet; it needs {least} students whose
    marks differ. The wording is that of one student’s sheet.
  sheets: "{count} handed in"
  part: Part
  difficulty: Difficulty
  discrimination: Discrimination
  verdicts: Verdicts
  dropped: dropped
  weak: weak discrimination
  mistakes: Commonest mistakes
  students: Students
  feedback: Feedback
  named: mistake {number} of the template
  no_mistakes: No answer matched a known mistake.
  review: To review
  reason: Reason
  no_review: Nothing needs a second look.
  missing: Missing
  missing_note: Nothing arrived from these students. They have no mark, and count in no statistic.
  no_missing: Everybody handed in.
  more: "{count} more"
  rest: "{count} more in {file}."

doubt:
  title: The key may be at fault
  tag: check the key
  advice: >-
    Read the statement and a worked key before you release the marks. If the key is wrong, correct the template and
    grade again, or drop the part. If it is right, the class shares a misunderstanding.
  review: "the key of {template} may be at fault: {reason}"
  mistake: "{count} of the {answered} who answered made the template’s mistake {detail}"
  option: "{count} of the {answered} who answered chose the same wrong option, {detail}"
  formula: "{count} of the {answered} who answered gave the same formula, “{detail}”"
  sign: "{count} of the {answered} who answered gave their key with the opposite sign"
  ratio: "{count} of the {answered} who answered gave {detail} times their key"
  value: "{count} of the {answered} who answered gave the same value, {detail}"
  offset: "{count} of the {answered} who answered differ from their key by {detail}"
  unit: "{count} of the {answered} who answered lost the marks over the unit"
  unreadable: "{count} of the {answered} who answered wrote something that could not be read"
  nobody: "{count} of the {answered} who answered got it right"

borrowing:
  title: Borrowed answers
  none: No student’s wrong answers fit another sheet more often than chance allows.
  note: >-
    These students’ wrong answers fit another sheet more often than chance allows. This does not say why: a sheet
    handed to the wrong person, or a mistyped ID, looks the same, and the other student may know nothing of it.
    No mark was changed.
  other: "The other sheet:"
  counts: Of {wrong} numeric answers that differ from this student’s own key, {right} are right for that sheet.
  shared: "Wrong answers that the two have in common: {count}."
  odds: Chance alone gives a fit this close in about 1 class in {classes}.
  odds_least: Chance alone gives a fit this close in less than 1 class in a million.
  answer: Answer given
  own_key: Own key
  their_key: Other sheet’s key
  their_answer: Other student’s answer
  review: >-
    {fitting} of {wrong} numeric answers that differ from this student’s key fit the sheet of {source};
    the report has the evidence, and no mark was changed

# What a student's feedback says of overrides and lateness, and the overrides file to start from.
results:
  banner: Feedback
  void: Dropped
  revised: Revised
  dropped: This part was dropped and counts for nobody. {reason}
  changed: "The instructor changed this mark from {before} to {after}: {reason}"
  confirmed: "The instructor set this mark at {after}: {reason}"
  final: "The instructor changed the final mark from {before} to {after}: {reason}"
  extension: Your due time was extended to {time}.
  late_day: Handed in on {time}, which counts as 1 day late.
  late_days: Handed in on {time}, which counts as {days} days late.
  penalty: "The penalty is {percent}% of the points earned: {subtotal}\_−\_{penalty}\_=\_{left}."
  passed_over: Your late resubmission of {time} would have earned no more, so the one that came on time counts.
  starter: |
    # Every torsor grade applies this file. To use an example, take away its # and put in your own values.
    format: 1

    # A changed mark. Leave out part to mark a whole problem, and problem too to set the final mark.
    # The student's feedback shows the reason.
    marks:
    #  - student: 1042
    #    problem: 1
    #    part: a
    #    points: 0.5
    #    reason: The working on paper is right.

    # A later due time for one student: until, or days.
    extensions:
    #  - student: 1042
    #    until: 2030-03-08 18:00

    # A part that counts for nobody. Name its problem by number, or with template: and the template's id.
    drop:
    #  - problem: 1
    #    part: b
    #    reason: The figure was misleading.

# Reasons on the review list.
doubts:
  untimed: "{count} submission(s) have no time, so no late penalty was applied to them ({who}); grade a file that has the times, or set their marks in the overrides file"
  passed_over: the late resubmission ({late}) would earn no more, so the one that came on time counts ({kept})
  only_overrides: nothing arrived from this student, but the overrides change a mark, so the other parts count as blank; check that no file was left out
  override_dropped: "{file}, line {line}: this mark is for a part that was dropped, so it has no effect; remove it"
  override_redrawn: '{file}, line {line}: this mark was applied, but a problem that it covers was drawn again; remove it, or add "redrawn: {count}" to confirm it'
  old_numbers: these answers ({parts}) fit the numbers that the student had before the problem was drawn again, and were marked against the new ones; if the old sheet was used, change the mark in the overrides file

workbook: {marks: Marks, parts: Parts, details: Answers, review: Review}
status: {submitted: Submitted, late: Late, missing: Missing}
columns:
  student_id: Student ID
  name: Name
  points: Points
  max_points: Out of
  percent: Percent
  problem: Problem
  status: Status
  subtotal: Subtotal
  late_penalty: Late penalty
  adjustment: Adjustment
  days_late: Days late
  submitted_at: Submitted at
  part: Part
  response: Answer
  verdict: Verdict
  feedback: Feedback
  reason: Reason

# Why a file cannot be read (the cause, a semicolon, the cure), and warnings about one that can.
tables:
  empty: the file is empty; ask for it again, or export it again
  not_a_table: this kind of file cannot be read; save the table as CSV, xlsx or ods
  damaged: the file is damaged or protected by a password; save it again as CSV, xlsx or ods, with no password
  too_large: the file holds over {limit} MB; split it, or remove what is not needed
  too_many_cells: the table spans over {limit} cells, or holds too much text; delete stray cells far from the data, or split it
  stray_quotes: the file is full of quotes that never close; export it again
  stray_quote: "a quote never closes on line {lines}; check how that line was read"
  unsure_encoding: the text is not clean UTF-8, so accents and symbols may be wrong; check them, or save the file as CSV UTF-8
  hidden_sheet: the hidden sheet "{sheet}" was not read; show it if it matters
  xls_percent: cells of an xls file that show a percentage are read as fractions (50% as 0.5); save the file as xlsx

# Reasons on the review list. Each follows the name of a file.
submissions:
  line: line
  cannot_open: it cannot be opened; check its permissions, and close any program that has it open
  no_files: there are no files in it; check that this is the right folder or archive
  own_results: this folder holds Torsor's own keys or marks and was not read; name a file in it to have it read
  archive_damaged: the archive is damaged, protected by a password or packed in an unusual way; unpack it and grade the folder
  archive_too_large: the archive holds over {megabytes} MB or {files} files, or too many archives within archives; unpack it and grade the folder
  pdf_damaged: the PDF is damaged or protected by a password; ask for it again, or type its answers into a CSV file
  pdf_flat: the PDF has no answer boxes (it was scanned, printed to a file or flattened); type its answers into a CSV file
  pdf_written_on: the PDF has notes or drawings outside its boxes, which were not read; look for answers in them
  pdf_several: the PDF holds the sheets of several students; split it into one file for each
  no_answers: 'found no columns of answers among: {headers}; head them 1a, 1b… or problem, part, answer, or name them, as in --column "1a=HEADER"'
  no_students: 'found no column that says whose answers these are among: {headers}; name it with --column student_id=HEADER'
  no_rows: there are no rows under the header; check that this is the right file
  missing_column: no file has a column "{header}", which --column {field} names; check its spelling
  unread_column: the column "{header}" was not read; if it holds answers, name it, as in --column "1a={header}"
  unread_cells: '"{text}" is in a column with no header and was not read; move it if it is an answer'
  unknown_student: '"{who}" matches no one student on the roster, so these answers were not marked; correct the id, or add the student and build again'
  no_student: nothing says whose answers these are, so they were not marked; fill in the student's id
  perhaps: (the name is that of {student})
  weak_match: matched to {student} by "{who}" alone; check that this is the same person
  partly_unknown: marked for {student}, though "{who}" is not on the roster; check that this is the same person
  conflict: marked for {student}, though "{who}" points to {other}; check whose answers these are
  lms_conflict: the LMS says that {student} sent this, but the file says "{who}"; it was marked for {student}, so check whose sheet was used
  spare: "{student} sent the answers to the sheet {spare}, and they were marked under that id; give its mark to {student}"
  carried_id: the row has no id and was taken for {student}, as is the row above; check that this is right
  unknown_part: '"{text}" answers "{label}", which is not a part of this student''s sheet, and was not marked; correct the label, or use --column'
  repeated_part: this part is answered more than once; "{text}" counts and "{earlier}" does not
  unfinished: this attempt was never submitted ({status}) and was not marked; to count it, clear that cell
  lms_late: Canvas flags this submission as late but gives no time, so no late penalty was applied; change the mark in the overrides file if one is due
  bad_time: '"{text}" is not a date and time, so the submission counts as having none; write it as 2026-03-02 13:05'
  day_first: dates such as "{text}" were read with the day first; if that is wrong, write them as 2026-03-02 13:05
  month_first: dates such as "{text}" were read with the month first; if that is wrong, write them as 2026-03-02 13:05
  rejoined: an unquoted comma split the row, and it was put together again as {text}
  split_row: the row does not fit its columns ({text}), most likely because an unquoted decimal comma split it; put quotes around such numbers
  became_date: a spreadsheet turned this answer into a date or time ({text}); find out what was typed, and enter it in a cell formatted as text
  became_error: a spreadsheet turned this answer into an error ({text}); find out what was typed, and enter it in a cell formatted as text
  in_unit_column: the answer is empty but its unit reads "{text}"; move the number to the answer column
  swallowed_rows: this cell runs over several rows of the file; look for a stray quote
  long_cell: this cell has over {limit} characters; shorten it
  blank: no answer is filled in; check that the right file was sent
  blank_ignored: no answer is filled in, so the student's other submission counts
  repeated: this is the latest of {count} submissions, and counts unless a late penalty favours another ({others})
  repeated_in_order: this is the last of {count} submissions in the order of files and rows, and counts; no time shows that it is later than the others ({others})
  combined: these answers were added to those of {others}, since no part is answered in both
  left_blank: this part is blank in the latest submission, so the earlier answer "{text}" does not count
