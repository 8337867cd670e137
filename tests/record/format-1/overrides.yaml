format: 1
marks: [{student: "01", problem: 1, part: c, points: 1.5, reason: Half right.}]
extensions: [{student: "01", days: 1}]
