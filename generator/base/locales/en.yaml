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
