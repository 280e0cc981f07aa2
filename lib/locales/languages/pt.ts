import type { Messages } from '../../errors/messages';
import { catalogueOf } from '../catalogue';
import type { Language } from '../language';

export const PORTUGUESE: Language = {
  tag: 'pt',
  nouns: {
    byte: { one: 'byte', other: 'bytes' },
    character: { one: 'caractere', other: 'caracteres' },
    decimal: { one: 'casa decimal', other: 'casas decimais' },
    digit: { one: 'número', other: 'números' },
    item: { one: 'item', other: 'itens' },
    lowercase: { one: 'letra minúscula', other: 'letras minúsculas' },
    symbol: { one: 'símbolo', other: 'símbolos' },
    uppercase: { one: 'letra maiúscula', other: 'letras maiúsculas' },
    word: { one: 'palavra', other: 'palavras' },
  },

  codes: {
    required: 'Este campo é obrigatório',
    defined: 'Deve ter um valor',
    not_null: 'Não pode ser nulo',
    not_empty: 'Não pode ficar em branco',

    required_if: 'Este campo é obrigatório',
    required_unless: 'Este campo é obrigatório',
    required_if_all: 'Este campo é obrigatório',
    required_when: 'Este campo é obrigatório',
    forbidden_if: 'Este campo não é permitido',
    at_least_one_of: 'Preencha pelo menos um destes campos: {fields:or}',
    exactly_one_of: 'Preencha exatamente um destes campos: {fields:or}',

    same_as: 'Deve ser igual ao campo {other}',
    different_from: 'Deve ser diferente do campo {other}',
    greater_than_field: 'Deve ser maior que o campo {other}',
    less_than_field: 'Deve ser menor que o campo {other}',

    type: {
      usual: 'Deve ser uma instância de {expected}',
      string: 'Deve ser um texto',
      number: 'Deve ser um número',
      integer: 'Deve ser um número inteiro',
      bigint: 'Deve ser um número inteiro, ou seus dígitos como texto',
      boolean: 'Deve ser verdadeiro ou falso',
      date: 'Deve ser uma data válida',
      'string or date': 'Deve ser uma data',
      bytes: 'Deve ser uma sequência de bytes, ou texto em base64',
      array: 'Deve ser uma lista',
      set: 'Deve ser um conjunto ou uma lista',
      object: 'Deve ser um objeto',
      map: 'Deve ser um mapa ou um objeto',
      secret: 'Deve ser um texto secreto',
      file: 'Deve ser um arquivo',
    },
    in: 'Deve ser um destes valores: {values:or}',
    enum: 'Deve ser um destes valores: {values:or}',
    not_in: 'Não pode ser nenhum destes valores: {values:or}',
    equals: {
      usual: 'Deve ser {expected}',
      empty: 'Deve ficar em branco',
    },

    min_length: 'Deve ter pelo menos {min:character}',
    max_length: 'Deve ter no máximo {max:character}',
    length_between: 'Deve ter entre {min} e {max:character}',
    matches_regex: 'Deve seguir o padrão {pattern}',
    no_whitespace: 'Não pode conter espaços em branco',
    min_words: 'Deve ter pelo menos {min:word}',
    starts_with: 'Deve começar com “{prefix}”',
    ends_with: 'Deve terminar com “{suffix}”',
    contains: 'Deve conter “{part}”',
    has_extension: 'Deve ter uma destas extensões: {extensions:or}',
    strong_password: {
      usual: 'Deve ter pelo menos {minLength:character}, incluindo {needs:and}',
      lengthOnly: 'Deve ter pelo menos {minLength:character}',
      minUppercase: '{count:uppercase}',
      minLowercase: '{count:lowercase}',
      minDigits: '{count:digit}',
      minSymbols: '{count:symbol}',
    },
    has_no_common_password: 'Esta senha é muito comum',

    email: 'Deve ser um endereço de e-mail válido',
    url: 'Deve ser uma URL válida ({protocols:or})',
    uuid: 'Deve ser um {kind} válido',
    ip: 'Deve ser um endereço {kind} válido',
    phone: 'Deve ser um número de telefone válido',
    credit_card: 'Deve ser um número de cartão válido',
    isbn: 'Deve ser um {kind} válido',
    country_code: 'Deve ser um código de país de duas letras',

    min_value: 'Deve ser no mínimo {min}',
    max_value: 'Deve ser no máximo {max}',
    greater_than: 'Deve ser maior que {min}',
    less_than: 'Deve ser menor que {max}',
    positive: 'Deve ser um número positivo',
    negative: 'Deve ser um número negativo',
    multiple_of: 'Deve ser múltiplo de {step}',
    max_decimals: 'Deve ter no máximo {max:decimal}',

    date: 'Deve ser uma data válida no formato {format}',
    future_date: 'Deve ser uma data futura',
    past_date: 'Deve ser uma data passada',
    today: 'Deve ser a data de hoje',
    min_date: {
      usual: 'Não pode ser anterior a {min:date}',
      moving: 'Não pode ser anterior à data permitida',
    },
    max_date: {
      usual: 'Não pode ser posterior a {max:date}',
      moving: 'Não pode ser posterior à data permitida',
    },
    date_time: {
      usual: 'Deve ser uma data com hora, como 2024-01-31T09:30:00Z',
      beforeCause: 'Deve ser uma data com hora',
    },
    time: {
      usual: 'Deve ser um horário com fuso, como 09:30:00Z',
      beforeCause: 'Deve ser um horário',
    },
    duration: 'Deve ser uma duração, como P1DT12H',

    min_items: 'Deve ter pelo menos {min:item}',
    max_items: 'Deve ter no máximo {max:item}',
    contains_items: 'Deve incluir: {values:and}',
    unique_items: 'Não pode conter itens repetidos',

    max_file_size: 'Deve ter no máximo {limit:size}',
    min_file_size: 'Deve ter pelo menos {limit:size}',
    file_type: 'Deve ser um arquivo do tipo {types:or}',

    tuple_of: 'Deve ter exatamente {length:item}',
    any_of: 'Não corresponde a nenhuma das formas permitidas',
    discriminated: 'Deve ser um destes valores: {values:or}',
    duplicate_key: 'Equivale a outra chave',

    custom: 'Não é válido',
    model_validator: 'Não é válido',
    not: 'Não é permitido',
    transform: 'Não foi possível converter',

    unknown_field: 'Campo desconhecido',
    invalid_json: {
      usual: 'JSON inválido na linha {line}, coluna {column}',
      whole: 'JSON inválido',
    },
    well_formed_text: 'Não pode conter o caractere NUL nem caracteres Unicode incompletos',
    too_deep: 'Tem níveis de aninhamento demais',
    too_large: 'É grande demais: o limite é {max}',
    too_many_issues: 'Há erros demais: a lista se limita a {max}',

    // The codes of `classvalid/formats`.
    alpha: 'Só pode conter letras',
    alphanumeric: 'Só pode conter letras e números',
    ascii: 'Só pode conter caracteres ASCII',
    lowercase: 'Deve estar em letras minúsculas',
    uppercase: 'Deve estar em letras maiúsculas',
    multibyte: 'Deve conter um caractere que não seja ASCII',
    surrogate_pair: 'Deve conter um par substituto',
    full_width: 'Deve conter um caractere de largura total',
    half_width: 'Deve conter um caractere de meia largura',
    variable_width: 'Deve conter caracteres de largura total e de meia largura',
    byte_length: {
      usual: 'Deve ocupar entre {min} e {max:byte}',
      atLeast: 'Deve ocupar pelo menos {min:byte}',
      atMost: 'Deve ocupar no máximo {max:byte}',
    },

    base32: 'Deve estar codificado em base32',
    base58: 'Deve estar codificado em base58',
    base64: {
      usual: 'Deve estar codificado em base64',
      urlSafe: 'Deve estar codificado em base64url',
    },
    hexadecimal: 'Deve ser um número hexadecimal',
    octal: 'Deve ser um número octal',
    hash: 'Deve ser um hash {algorithm} válido',
    json: 'Deve ser um objeto ou uma lista JSON, como texto',
    jwt: 'Deve ser um token JWT',
    mime_type: 'Deve ser um tipo MIME, como image/png',

    number_string: 'Deve ser um número escrito como texto',
    decimal: 'Deve ser um número decimal válido',
    boolean_string: 'Deve ser “true”, “false”, “1” ou “0”',

    fqdn: 'Deve ser um nome de domínio válido',
    mac_address: 'Deve ser um endereço MAC válido',
    port: 'Deve ser um número de porta, de 0 a 65535',
    data_uri: 'Deve ser um URI de dados válido',
    magnet_uri: 'Deve ser um link magnet válido',

    currency: 'Deve ser um valor monetário válido',
    currency_code: 'Deve ser um código de moeda de três letras',
    iban: 'Deve ser um IBAN válido',
    bic: 'Deve ser um BIC válido',
    isin: 'Deve ser um ISIN válido',
    btc_address: 'Deve ser um endereço Bitcoin',
    ethereum_address: 'Deve ser um endereço Ethereum',

    ean: 'Deve ser um EAN válido',
    issn: 'Deve ser um ISSN válido',
    isrc: 'Deve ser um ISRC válido',
    mongo_id: 'Deve ser um identificador do MongoDB',
    firebase_push_id: 'Deve ser um identificador push do Firebase',
    semver: 'Deve ser uma versão semântica, como 1.2.3',

    hex_color: 'Deve ser uma cor hexadecimal, como #ff8800',
    rgb_color: 'Deve ser uma cor RGB, como rgb(255,136,0)',
    hsl: 'Deve ser uma cor HSL, como hsl(32,100%,50%)',

    country_code_alpha3: 'Deve ser um código de país de três letras',
    country_code_numeric: 'Deve ser um código de país de três dígitos',
    language_code: 'Deve ser um código de idioma de duas letras',
    locale: 'Deve ser uma etiqueta de idioma, como pt-BR',
    lat_long: 'Deve ser uma latitude e uma longitude, como -23.5,-46.6',
    latitude: 'Deve ser uma latitude, de -90 a 90',
    longitude: 'Deve ser uma longitude, de -180 a 180',

    iso8601: 'Deve ser uma data ISO 8601',
    military_time: 'Deve ser um horário no formato de 24 horas, como 17:30',
    time_zone: 'Deve ser um fuso horário, como America/Sao_Paulo',

    postal_code: 'Deve ser um código postal válido',
    passport_number: 'Deve ser um número de passaporte válido',
    identity_card: 'Deve ser um número de documento de identidade válido',
    tax_id: 'Deve ser um número de identificação fiscal válido',
    mobile_phone: 'Deve ser um número de celular válido',
    phone_number: {
      usual: 'Deve ser um número de telefone válido, com o código do país',
      inRegion: 'Deve ser um número de telefone válido ({region})',
    },

    // The codes of `classvalid/settings`.
    invalid_env_file: {
      usual: 'Não foi possível ler {file}',
      atLine: 'Não foi possível ler {file}, linha {line}',
    },
    decimal_comma: {
      usual: 'Tem vírgula decimal ou separador de milhares; use apenas dígitos e um ponto decimal',
      inFile:
        'Tem vírgula decimal ou separador de milhares ({file}, linha {line}); use apenas dígitos e um ponto decimal',
    },
  },

  endings: {
    cause: '{message}, {cause}',
    reason: '{message}: {reason}',
  },

  causes: {
    decimal_comma: 'sem vírgula decimal nem separador de milhares',
    thousands_separator: 'sem separador de milhares',
    symbol: 'sem símbolo de moeda nem de porcentagem',
    minus_sign: 'com um sinal de menos simples na frente',
    unsafe_integer: 'entre -9007199254740991 e 9007199254740991',
    mask: 'e não sua máscara',
    no_time_zone: 'com fuso horário (Z, ou uma diferença como -03:00)',
    no_seconds: 'com os segundos',
    no_time: 'e não apenas uma data',
    timestamp: 'e não um timestamp',
    date_time_form: 'no formato AAAA-MM-DDThh:mm:ss+hh:mm',
    date_form: 'no formato AAAA-MM-DD',
    skipped_time: 'e não um horário pulado quando os relógios são adiantados',
    invisible_character: 'sem caracteres invisíveis',
    no_protocol: 'com o protocolo no início',
    no_tld: 'com um domínio de nível superior, como .com',
    display_name: 'sem nome, colchetes angulares nem mailto:',
    uuid_form: 'com seus quatro hifens e nada ao redor',
  },

  reasons: {
    empty: 'o texto está vazio',
    unreadable: 'não foi possível ler o texto',
    notText: 'esperava-se texto ou bytes',
    otherEncoding: 'os bytes parecem {encoding}; salve o texto como UTF-8',
    badEncoding: 'os bytes não são {encoding} válido; salve o texto como UTF-8',

    endsEarly: 'o texto está incompleto; {reason}',
    needsValue: 'esperava-se um valor',
    needsKey: 'esperava-se uma chave entre aspas duplas',
    needsColon: 'esperava-se o sinal de dois-pontos',
    needsBracket: 'esperava-se uma vírgula ou ]',
    needsBrace: 'esperava-se uma vírgula ou }',
    needsQuote: 'esperava-se o fechamento das aspas',
    needsEnd: 'esperava-se o fim do texto',
    comment: 'JSON não aceita comentários',
    markdownFence: 'JSON não vai dentro de um bloco de Markdown',
    notANumber: 'JSON não aceita NaN, Infinity nem undefined',
    trailingComma: 'JSON não aceita vírgula no final',
    wrongQuotes: 'JSON exige aspas duplas retas',
    decimalComma: 'use ponto decimal, e não vírgula',
    rawControl: 'há uma quebra de linha ou tabulação sem escape',
    loneBackslash: 'a barra invertida deve ser duplicada',

    noFile: 'o arquivo não existe',
    folder: 'é uma pasta',
    denied: 'permissão negada',
    needsAssignment: 'esperava-se NOME=valor',
    openQuote: 'há aspas sem fechar',
    afterQuote: 'há texto depois das aspas de fechamento',
    curlyQuotes: 'as aspas são tipográficas; use aspas retas',
    unclearBackslash: 'há uma barra invertida ambígua; use aspas simples ou duplique-a',
    unclearHash: '# pode iniciar um valor ou um comentário; ponha o valor entre aspas ou um espaço depois de #',
  },
};

/**
 * Brazilian Portuguese messages for every built-in code. Give them to a call as `messages`, or to `configure`.
 *
 * They are model-written, and no translator has reviewed them.
 *
 * @example
 * ```ts
 * import { Validated, minLength, parse } from 'classvalid';
 * import { pt } from 'classvalid/locales';
 *
 * class Profile {
 *   @Validated(minLength(3)) name?: string;
 * }
 *
 * parse(Profile, { name: 'A' }, { messages: pt }); // throws name: Deve ter pelo menos 3 caracteres
 * ```
 *
 * @category Catalogues
 */
export const pt: Messages = /* @__PURE__ */ catalogueOf(PORTUGUESE);
