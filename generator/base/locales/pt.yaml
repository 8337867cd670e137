# Subscripts of symbols that read differently in this language.
subscripts: {allow: adm, max: máx, min: mín, avg: méd}
# Functions that have another name in this language.
functions: {sin: sen, sinh: senh, arcsin: arcsen, tan: tg, arctan: arctg, max: máx, min: mín}
maths: {and: e, or: ou, not: não, if: se, else: senão, true: verdadeiro, false: falso}

problem:
  symbols: "Use apenas:"
  typing: Digite em uma linha, com ^ para potência e pi para π.

sheet:
  problem: Problema
  name: Nome
  id: Matrícula
  due: "Entrega: {date}"
  point: "{points} ponto"
  points: "{points} pontos"
  page: Página
  of: de
  letter: Alternativa
  working: Resolução
  practice: Lista de treino

rules:
  working: Use quatro algarismos significativos nos cálculos.
  units_optional: A resposta é lida na unidade ao lado do campo, a menos que você escreva outra.
  units_required: Escreva a unidade em toda resposta que tiver uma.
  figures_least: Responda com pelo menos {least} algarismos significativos.
  figures_between: Responda com {least} a {most} algarismos significativos.
  tolerance: Arredondamentos usuais são aceitos.
  follow_full: Um item resolvido corretamente a partir de uma resposta anterior sua recebe os pontos.
  follow_part: Um item resolvido corretamente a partir de uma resposta anterior sua recebe {percent}% dos pontos.
  late: O atraso custa {percent}% por dia.

key:
  banner: Gabarito
  table: Respostas
  solution: Solução
  range: "Faixa aceita: {low} a {high}"
  exact: Somente este valor é aceito
  period: ", a menos de múltiplos de {period}"
  equivalent: Qualquer forma equivalente é aceita
  yours: "Sua resposta:"

verdict:
  blank: Em branco
  unreadable: Ilegível
  wrong_unit: Unidade errada
  correct: Correta
  follow_through: Coerente
  mistake: Erro conhecido
  wrong: Incorreta

feedback:
  unreadable_number: Não foi possível ler a resposta como um único número com unidade conhecida.
  unreadable_choice: Não foi possível ler a resposta como uma das alternativas.
  unreadable_expression: Não foi possível ler a resposta como uma fórmula nos símbolos indicados.
  wrong_unit: A unidade é de outra grandeza; esta resposta pede uma como {unit}.
  unwanted_unit: Esta resposta é um número puro, sem unidade.
  no_unit: Faltou a unidade.
  follow_through: Está correta a partir das suas respostas anteriores.
  mistake: Este é o resultado de um erro comum.
  sign: O módulo está certo, mas o sinal está trocado.
  power: Os algarismos estão certos, mas a potência de dez está errada; confira as conversões de unidade.
  sign_and_power: Os algarismos estão certos, mas o sinal e a potência de dez estão errados.
  wrong_number: A resposta está fora da faixa aceita.
  wrong_exact: Este não é o valor exato pedido.
  wrong_choice: Esta não é a alternativa correta.
  wrong_expression: Esta fórmula não equivale à correta.
  few_figures: Use pelo menos {least} algarismos significativos.
  many_figures: Use no máximo {most} algarismos significativos.

review:
  unreadable: "não foi possível ler “{response}”, que ficou sem pontos"
  ambiguous: "“{response}” pode ser {first} ou {second}; foi corrigida como {chosen}"

demo:
  title: "Lista 3: torção"
  course: Mecânica dos Sólidos
  instructions: Esta turma e seus estudantes são fictícios. Mostre a resolução e escreva cada resposta em seu campo.
  student: Estudante Fictício {letter}
  unsure: não sei
