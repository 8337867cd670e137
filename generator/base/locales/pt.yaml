# Subscripts of symbols that read differently in this language.
subscripts: {allow: adm, max: máx, min: mín, avg: méd}
