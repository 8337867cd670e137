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

export:
  library: Biblioteca Torsor
  number_only: Digite apenas o número, sem unidade e sem separador de milhar.
  powers: Você pode digitar 2×10⁻⁴ como 2e-4.
  own_mark: Use vírgula decimal.
  point: Use ponto decimal, e não vírgula.
  evaluate: "O campo aceita um número, e não uma fórmula. Calcule a sua fórmula com estes valores, que valem só para este item:"
  evaluated: Com os valores dados para este item, o resultado é {value}.
  in_unit: "Unidade da resposta: {unit}"
  scaled: "Dê a resposta em unidades de {unit}: para 2×{unit}, digite 2."
  own_data: Os dados mudam de uma questão para outra. Use apenas os que aparecem aqui.
  earlier: "Itens anteriores, que não são corrigidos aqui:"
  this_part: "Responda a este item:"

topics:
  none: Sem tema
  torsion/stress: Tensão na torção
  torsion/power: Transmissão de potência
  torsion/twist: Ângulo de torção
  torsion/indeterminate: Eixos hiperestáticos
  torsion/thin-walled: Tubos de parede fina
  stress-state: Estado de tensão
  combined: Cargas combinadas
  shaft-design: Projeto de eixos

preview:
  language: Idioma
  language_en: English
  language_pt: Português
  offline: A pré-visualização não responde. Veja o terminal e, se ela parou, execute torsor preview de novo.
  gallery: Problemas
  welcome: Abra um para ver a folha e o gabarito. Marque alguns para montar uma lista.
  search: Buscar
  topic: Tema
  all: Todos
  own: Nesta pasta
  library: Biblioteca
  nothing: Nenhum problema encontrado. Tente menos palavras ou outro tema.
  no_figure: Sem figura
  broken: Este modelo tem um erro. Abra-o para ver onde.
  part: "{count} item"
  parts: "{count} itens"
  tick: Usar
  ticked: "Problemas marcados:"
  name: Nome
  assignment: Lista 1
  save: Criar lista
  clear: Desmarcar todos
  saved: O arquivo {file} está pronto
  saved_in: Ele está na pasta
  sample_roster: Ao lado dele está roster.csv, com alunos fictícios. Troque-os pela sua turma.
  own_roster: Ele usa o roster.csv que já estava lá.
  build: "Para gerar as folhas e os gabaritos, execute isto em um terminal, nessa pasta:"
  show_file: Mostrar o arquivo
  close: Fechar
  student: Aluno fictício
  sheet: Folha
  try: Digite uma resposta em um campo para ver a correção.
  key: Gabarito
  follows: As duas páginas se atualizam quando você salva o modelo.
  variants: Variantes
  variant: Variante {number}
  previous: Variante anterior
  another: Outra variante
  review: "Separada para sua revisão:"
  line: linha {line}
  mend: Corrija o arquivo e salve-o. Esta página se atualiza sozinha.
  findings: Verificação
  assumptions: "Hipóteses:"
  checking: Verificando…
  unchecked: Não verificado
  passed: ✓ Sem falhas
  fault: "{count} falha"
  faults: "{count} falhas"
  warning: "{count} aviso"
  warnings: "{count} avisos"
  fair: "De {tried} variantes sorteadas, {fair} são justas, e {distinct} destas são distintas."
  rejected: "{share} sorteadas de novo:"
  spread: Mediana de {median}. Uma mesma resposta serve a no máximo {shared} dos alunos.
  logarithmic: Escala logarítmica.
  options: "A opção correta: {shares}."
  same: Igual para todos.
  formula: Uma fórmula, igual para todos.
  legend: A barra que contém a resposta desta variante.

report:
  language: pt-BR
  title: Relatório da turma
  private: Apenas para o professor. Esta página identifica alunos e mostra respostas.
  marks: Notas
  handed: Entregaram
  mean: Média
  median: Mediana
  deviation: Desvio padrão
  band: "{low} a {high}%: {count}"
  range: >-
    Alunos por nota final, em porcentagem do total de pontos ({worth}). As notas vão de {lowest}% a {highest}%,
    e a metade central da turma fica entre {first}% e {third}%.
  no_marks: Não há notas a mostrar.
  parts: Item a item
  parts_note: >-
    A dificuldade é a fração dos pontos do item que a turma obteve; um valor baixo indica um item difícil.
    A discriminação é a correlação entre o item e o restante da lista, e exige {least} alunos com notas que variem.
    Os enunciados são os da lista de um dos alunos.
  sheets: "entregas: {count}"
  part: Item
  difficulty: Dificuldade
  discrimination: Discriminação
  verdicts: Resultados
  dropped: anulado
  weak: discrimina pouco
  mistakes: Erros mais comuns
  students: Alunos
  feedback: Comentário
  named: erro {number} do modelo
  no_mistakes: Nenhuma resposta corresponde a um erro conhecido.
  review: A revisar
  reason: Motivo
  no_review: Nada precisa de revisão.
  missing: Sem entrega
  missing_note: Nada chegou destes alunos. Eles ficam sem nota e não entram nas estatísticas.
  no_missing: Todos entregaram.
  more: Mais {count}
  rest: Mais {count} em {file}.

doubt:
  title: O gabarito pode estar errado
  tag: confira o gabarito
  advice: >-
    Leia o enunciado e uma resolução antes de divulgar as notas. Se o gabarito estiver errado, conserte o modelo e
    corrija de novo, ou anule o item. Se estiver certo, a turma tem uma dúvida em comum.
  review: "o gabarito de {template} pode estar errado: {reason}"
  mistake: "{count} dos {answered} que responderam cometeram o erro {detail} do modelo"
  option: "{count} dos {answered} que responderam marcaram a mesma alternativa errada, {detail}"
  formula: "{count} dos {answered} que responderam deram a mesma fórmula, “{detail}”"
  sign: "{count} dos {answered} que responderam deram o valor do gabarito com o sinal trocado"
  ratio: "{count} dos {answered} que responderam deram o valor do gabarito multiplicado por {detail}"
  value: "{count} dos {answered} que responderam deram o mesmo valor, {detail}"
  offset: "{count} dos {answered} que responderam diferem do gabarito em {detail}"
  unit: "{count} dos {answered} que responderam perderam os pontos por causa da unidade"
  unreadable: "{count} dos {answered} que responderam escreveram algo que não foi possível ler"
  nobody: "houve {count} acerto(s) entre os {answered} que responderam"

borrowing:
  title: Respostas de outra lista
  none: Nenhum aluno tem respostas erradas que coincidam com outra lista mais do que o acaso explica.
  note: >-
    As respostas erradas destes alunos coincidem com outra lista mais do que o acaso explica. Isso não diz o motivo:
    uma lista entregue à pessoa errada, ou uma matrícula mal digitada, tem o mesmo efeito, e o outro aluno pode não
    saber de nada. Nenhuma nota foi alterada.
  other: "A outra lista:"
  counts: De {wrong} respostas numéricas que diferem do próprio gabarito, {right} estão certas para essa lista.
  shared: "Respostas erradas que os dois têm em comum: {count}."
  odds: Só por acaso, uma coincidência assim ocorre em cerca de 1 turma em {classes}.
  odds_least: Só por acaso, uma coincidência assim ocorre em menos de 1 turma em um milhão.
  answer: Resposta dada
  own_key: Gabarito próprio
  their_key: Gabarito da outra lista
  their_answer: Resposta do outro aluno
  review: >-
    {fitting} de {wrong} respostas numéricas que diferem do próprio gabarito combinam com a lista de {source};
    o relatório mostra os indícios, e nenhuma nota foi alterada

# What a student's feedback says of overrides and lateness, and the overrides file to start from.
results:
  banner: Correção
  void: Anulado
  revised: Revisada
  dropped: Este item foi anulado e não conta para ninguém. {reason}
  changed: "Na revisão, esta nota passou de {before} para {after}: {reason}"
  confirmed: "Na revisão, esta nota ficou em {after}: {reason}"
  final: "Na revisão, a nota final passou de {before} para {after}: {reason}"
  extension: Seu prazo foi prorrogado até {time}.
  late_day: Entregue em {time}, o que conta como 1 dia de atraso.
  late_days: Entregue em {time}, o que conta como {days} dias de atraso.
  penalty: "O desconto é de {percent}% dos pontos obtidos: {subtotal}\_−\_{penalty}\_=\_{left}."
  passed_over: Seu reenvio atrasado de {time} não daria nota maior; por isso vale o envio feito no prazo.
  starter: |
    # Todo torsor grade aplica este arquivo. Para usar um exemplo, apague o # e ponha os seus valores.
    format: 1

    # Uma nota alterada. Omita part para dar nota ao problema inteiro, e também problem para fixar a nota final.
    # O motivo (reason) aparece na correção que o aluno recebe.
    marks:
    #  - student: 1042
    #    problem: 1
    #    part: a
    #    points: 0.5
    #    reason: A resolução no papel está correta.

    # Um prazo maior para um aluno: until (até quando) ou days (quantos dias).
    extensions:
    #  - student: 1042
    #    until: 2030-03-08 18:00

    # Um item anulado para todos. Indique o problema pelo número, ou com template: e o id do modelo.
    drop:
    #  - problem: 1
    #    part: b
    #    reason: A figura induzia ao erro.

# Reasons on the review list.
doubts:
  untimed: "{count} envio(s) sem horário, e por isso sem desconto por atraso ({who}); corrija com um arquivo que traga os horários, ou fixe essas notas no arquivo de ajustes (overrides)"
  passed_over: o reenvio atrasado ({late}) não daria nota maior; por isso vale o envio feito no prazo ({kept})
  only_overrides: nada chegou deste aluno, mas os ajustes (overrides) alteram uma nota, e os demais itens contam como em branco; confira se não faltou algum arquivo
  override_dropped: "{file}, linha {line}: esta nota é de um item anulado e não tem efeito; remova-a"
  override_redrawn: '{file}, linha {line}: esta nota foi aplicada, mas um problema que ela abrange foi sorteado de novo; remova-a, ou acrescente "redrawn: {count}" para confirmá-la'
  old_numbers: estas respostas ({parts}) correspondem aos números que o aluno tinha antes do novo sorteio, e foram corrigidas pelos novos; se a folha antiga foi usada, altere a nota no arquivo de ajustes (overrides)

workbook: {marks: Notas, parts: Itens, details: Respostas, review: Revisão}
status: {submitted: Entregue, late: Atrasado, missing: Sem entrega}
columns:
  student_id: Matrícula
  name: Nome
  points: Pontos
  max_points: Máximo
  percent: Percentual
  problem: Problema
  status: Situação
  subtotal: Subtotal
  late_penalty: Desconto por atraso
  adjustment: Ajuste
  days_late: Dias de atraso
  submitted_at: Entregue em
  part: Item
  response: Resposta
  verdict: Resultado
  feedback: Comentário
  reason: Motivo

# Why a file cannot be read (the cause, a semicolon, the cure), and warnings about one that can.
tables:
  empty: o arquivo está vazio; peça-o ou exporte-o de novo
  not_a_table: este tipo de arquivo não pode ser lido; salve a tabela como CSV, xlsx ou ods
  damaged: o arquivo está corrompido ou protegido por senha; salve-o de novo como CSV, xlsx ou ods, sem senha
  too_large: o arquivo contém mais de {limit} MB; divida-o ou remova o que não for necessário
  too_many_cells: a tabela abrange mais de {limit} células ou contém texto demais; apague células perdidas longe dos dados ou divida-a
  stray_quotes: o arquivo está cheio de aspas que não se fecham; exporte-o de novo
  stray_quote: "há aspas que não se fecham na linha {lines}; confira como essa linha foi lida"
  unsure_encoding: o texto não está em UTF-8 válido, e acentos e símbolos podem estar errados; confira-os ou salve o arquivo como CSV UTF-8
  hidden_sheet: a planilha oculta "{sheet}" não foi lida; reexiba-a se for necessária
  xls_percent: em um arquivo xls, as células que mostram porcentagem são lidas como fração (50% como 0,5); salve o arquivo como xlsx

# Reasons on the review list. Each follows the name of a file.
submissions:
  line: linha
  cannot_open: não foi possível abrir; confira as permissões e feche qualquer programa que o esteja usando
  no_files: não contém arquivos; confira se esta é a pasta ou o zip certo
  own_results: esta pasta contém gabaritos ou notas do próprio Torsor e não foi lida; indique um arquivo dela para que seja lido
  archive_damaged: o zip está corrompido, protegido por senha ou compactado de modo incomum; descompacte-o e corrija a pasta
  archive_too_large: o zip contém mais de {megabytes} MB ou de {files} arquivos, ou zips demais uns dentro dos outros; descompacte-o e corrija a pasta
  pdf_damaged: o PDF está corrompido ou protegido por senha; peça-o de novo ou digite as respostas em um arquivo CSV
  pdf_flat: o PDF não tem campos de resposta (foi digitalizado, impresso em arquivo ou achatado); digite as respostas em um arquivo CSV
  pdf_written_on: o PDF tem anotações ou desenhos fora dos campos, que não foram lidos; veja se há respostas neles
  pdf_several: o PDF contém as folhas de vários alunos; divida-o em um arquivo para cada um
  no_answers: 'nenhuma coluna de respostas foi encontrada entre: {headers}; use os cabeçalhos 1a, 1b… ou problema, item, resposta, ou indique as colunas, como em --column "1a=CABEÇALHO"'
  no_students: 'nenhuma coluna diz de quem são as respostas entre: {headers}; indique-a com --column student_id=CABEÇALHO'
  no_rows: não há linhas abaixo do cabeçalho; confira se este é o arquivo certo
  missing_column: nenhum arquivo tem a coluna "{header}", indicada em --column {field}; confira a grafia
  unread_column: a coluna "{header}" não foi lida; se ela contém respostas, indique-a, como em --column "1a={header}"
  unread_cells: '"{text}" está em uma coluna sem cabeçalho e não foi lido; mova-o se for uma resposta'
  unknown_student: '"{who}" não identifica um aluno da turma, e estas respostas não foram corrigidas; acerte a matrícula, ou inclua o aluno e gere as folhas de novo'
  no_student: nada diz de quem são estas respostas, e elas não foram corrigidas; preencha a matrícula
  perhaps: (o nome é o de {student})
  weak_match: atribuído a {student} apenas por "{who}"; confira se é a mesma pessoa
  partly_unknown: corrigido para {student}, embora "{who}" não conste da turma; confira se é a mesma pessoa
  conflict: corrigido para {student}, embora "{who}" indique {other}; confira de quem são as respostas
  lms_conflict: o ambiente virtual diz que o envio é de {student}, mas o arquivo diz "{who}"; foi corrigido para {student}, então confira de quem é a folha usada
  spare: "{student} enviou as respostas da folha {spare}, corrigidas sob essa identificação; passe a nota dela para {student}"
  carried_id: a linha não tem matrícula e foi atribuída a {student}, como a linha de cima; confira se está certo
  unknown_part: '"{text}" responde a "{label}", que não é um item da folha deste aluno, e não foi corrigido; acerte o rótulo ou use --column'
  repeated_part: este item foi respondido mais de uma vez; vale "{text}", e não "{earlier}"
  unfinished: esta tentativa nunca foi enviada ({status}) e não foi corrigida; para que valha, apague essa célula
  lms_late: o Canvas marca este envio como atrasado, mas não dá o horário, e nenhum desconto por atraso foi aplicado; se couber, altere a nota no arquivo de ajustes
  bad_time: '"{text}" não é data e hora, e o envio fica sem horário; escreva como 2026-03-02 13:05'
  day_first: datas como "{text}" foram lidas com o dia primeiro; se estiver errado, escreva-as como 2026-03-02 13:05
  month_first: datas como "{text}" foram lidas com o mês primeiro; se estiver errado, escreva-as como 2026-03-02 13:05
  rejoined: uma vírgula sem aspas dividiu a linha, que foi recomposta como {text}
  split_row: a linha não cabe nas colunas ({text}), provavelmente porque uma vírgula decimal sem aspas a dividiu; ponha esses números entre aspas
  became_date: a planilha transformou esta resposta em data ou hora ({text}); descubra o que foi digitado e digite-o em uma célula formatada como texto
  became_error: a planilha transformou esta resposta em um erro ({text}); descubra o que foi digitado e digite-o em uma célula formatada como texto
  in_unit_column: a resposta está vazia, mas a unidade diz "{text}"; passe o número para a coluna da resposta
  swallowed_rows: esta célula ocupa várias linhas do arquivo; procure aspas perdidas
  long_cell: esta célula tem mais de {limit} caracteres; encurte-a
  blank: nenhuma resposta está preenchida; confira se foi enviado o arquivo certo
  blank_ignored: nenhuma resposta está preenchida, e por isso vale o outro envio do aluno
  repeated: este é o mais recente de {count} envios e é o que vale, salvo se o desconto por atraso favorecer outro ({others})
  repeated_in_order: este é o último de {count} envios na ordem dos arquivos e das linhas e é o que vale; nenhum horário mostra que é posterior aos outros ({others})
  combined: estas respostas foram somadas às de {others}, pois nenhum item foi respondido em ambos
  left_blank: este item está em branco no envio mais recente, e por isso a resposta anterior, "{text}", não vale
