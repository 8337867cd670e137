# Subscripts of symbols that read differently in this language.
subscripts: {}
