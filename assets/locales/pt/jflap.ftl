jflap-other-xml = Isto não é um ficheiro do JFLAP, que é XML com um elemento <structure>. Guarde de novo no JFLAP.
jflap-xml-malformed = O XML está malformado aqui. Guarde o ficheiro de novo no JFLAP.
jflap-xml-cut-short = O XML está malformado: acaba antes do fim. Copie ou guarde o ficheiro de novo.
jflap-xml-entities = Não se lê XML com DOCTYPE ou com entidades próprias. O JFLAP não escreve nada disso.
jflap-xml-too-large = O XML passa o limite de { $most } etiquetas e atributos. Numa tabela cabe um autómato maior.
jflap-type =
    Este ficheiro do JFLAP contém { $kind ->
        [pda] um autómato de pilha
        [turing] uma máquina de Turing
        [turingbb] uma máquina de Turing
        [mealy] uma máquina de Mealy
        [moore] uma máquina de Moore
       *[other] outra coisa
    } (tipo { $kind }). Só são lidos autómatos finitos, expressões e gramáticas regulares.
jflap-new-type = Este ficheiro do JFLAP 8 é do tipo { $kind }. Dessa versão, só são lidos autómatos finitos.
jflap-missing = Falta "{ $tag }" neste elemento. Guarde o ficheiro de novo no JFLAP.
jflap-repeated-id = Dois estados têm o id { $id }, e não é possível distinguir as suas transições.
jflap-unknown-id = Nenhum estado tem o id "{ $id }".
jflap-initials = Há vários estados marcados como iniciais. Como no JFLAP, vale o de maior id: { $name }.
jflap-list = O rótulo { $label } foi lido como uma escolha entre símbolos, o que o próprio JFLAP não faz. Use uma transição para cada símbolo.
jflap-expression = O rótulo { $label } foi lido como expressão regular. O próprio JFLAP lê os seus caracteres em sequência.
jflap-row = O rótulo { $label } foi lido como uma palavra de comprimento { $length }. Se é um só símbolo, deve estar no alfabeto (--alphabet).
jflap-epsilon = { $label } foi lido como a palavra vazia. Para o próprio JFLAP é um símbolo: lá, deixe o campo vazio.
jflap-trimmed = Os espaços em "{ $label }" ou em volta foram ignorados. Para o próprio JFLAP, o espaço é um símbolo.
jflap-space = Este rótulo é um espaço, e foi lido como símbolo, como no JFLAP. Para uma transição ε, deixe o rótulo vazio.
jflap-unix = Isto parece um padrão do Unix, mas { $symbol } foi lido como símbolo, como no JFLAP. Lá, os únicos operadores são + para a união e *.
jflap-notation = { $symbol } é um símbolo para o JFLAP, mas não está no alfabeto, pelo que foi lido como notação.
jflap-operand = Falta o operando de um operador ou de um parêntesis. No JFLAP, + é a união, e ! é a palavra vazia.
jflap-head = A gramática não é regular: o lado esquerdo de uma produção deve ser uma só letra maiúscula.
jflap-bar = | foi lido como terminal, como no JFLAP. Lá, cada alternativa é uma produção separada.
jflap-bracket = O símbolo { $symbol } não vai funcionar no JFLAP, que toma qualquer rótulo com [ por um intervalo como [0-9]. Dê-lhe outro nome.
jflap-overlap = Há símbolos sobrepostos, e o JFLAP pode aceitar palavras erradas: lê { $text } tanto como "{ $first }" quanto como "{ $second }". Use uma só letra ou um só algarismo para cada símbolo.
