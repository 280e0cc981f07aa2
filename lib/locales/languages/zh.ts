import type { Messages } from '../../errors/messages';
import { catalogueOf } from '../catalogue';
import type { Language } from '../language';

export const CHINESE: Language = {
  tag: 'zh',
  separator: '、',
  nouns: {},

  codes: {
    required: '此项为必填项',
    defined: '必须有值',
    not_null: '不能为 null',
    not_empty: '不能为空',

    required_if: '此项为必填项',
    required_unless: '此项为必填项',
    required_if_all: '此项为必填项',
    required_when: '此项为必填项',
    forbidden_if: '不允许填写此项',
    at_least_one_of: '请至少填写以下一项：{fields:or}',
    exactly_one_of: '必须且只能填写以下一项：{fields:or}',

    same_as: '必须与{other}一致',
    different_from: '不能与{other}相同',
    greater_than_field: '必须大于{other}',
    less_than_field: '必须小于{other}',

    type: {
      usual: '必须是 {expected} 的实例',
      string: '必须是文本',
      number: '必须是数字',
      integer: '必须是整数',
      bigint: '必须是整数或表示整数的文本',
      boolean: '必须是 true 或 false',
      date: '必须是有效的日期',
      'string or date': '必须是日期',
      bytes: '必须是字节序列或 Base64 文本',
      array: '必须是列表',
      set: '必须是集合或列表',
      object: '必须是对象',
      map: '必须是映射或对象',
      secret: '必须是保密文本',
      file: '必须是文件',
    },
    in: '必须是以下值之一：{values:or}',
    enum: '必须是以下值之一：{values:or}',
    not_in: '不能是以下任何值：{values:or}',
    equals: {
      usual: '必须是 {expected}',
      empty: '必须为空',
    },

    min_length: '不能少于 {min} 个字符',
    max_length: '不能超过 {max} 个字符',
    length_between: '长度必须为 {min} 到 {max} 个字符',
    matches_regex: '必须符合格式 {pattern}',
    no_whitespace: '不能包含空白字符',
    min_words: '不能少于 {min} 个单词',
    starts_with: '必须以“{prefix}”开头',
    ends_with: '必须以“{suffix}”结尾',
    contains: '必须包含“{part}”',
    has_extension: '扩展名必须是以下之一：{extensions:or}',
    strong_password: {
      usual: '不能少于 {minLength} 个字符，且至少包含 {needs}',
      lengthOnly: '不能少于 {minLength} 个字符',
      minUppercase: '{count} 个大写字母',
      minLowercase: '{count} 个小写字母',
      minDigits: '{count} 个数字',
      minSymbols: '{count} 个特殊字符',
    },
    has_no_common_password: '此密码过于常见',

    email: '必须是有效的电子邮件地址',
    url: '必须是有效的网址（{protocols}）',
    uuid: '必须是有效的 {kind}',
    ip: '必须是有效的 {kind} 地址',
    phone: '必须是有效的电话号码',
    credit_card: '必须是有效的银行卡号',
    isbn: '必须是有效的 {kind}',
    country_code: '必须是两个字母的国家或地区代码',

    min_value: '不能小于 {min}',
    max_value: '不能大于 {max}',
    greater_than: '必须大于 {min}',
    less_than: '必须小于 {max}',
    positive: '必须是正数',
    negative: '必须是负数',
    multiple_of: '必须是 {step} 的倍数',
    max_decimals: '最多只能有 {max} 位小数',

    date: '必须是格式为 {format} 的有效日期',
    future_date: '必须是将来的日期',
    past_date: '必须是过去的日期',
    today: '必须是今天的日期',
    min_date: {
      usual: '不能早于 {min:date}',
      moving: '不能早于允许的日期',
    },
    max_date: {
      usual: '不能晚于 {max:date}',
      moving: '不能晚于允许的日期',
    },
    date_time: {
      usual: '必须是日期和时间，例如 2024-01-31T09:30:00Z',
      beforeCause: '必须是日期和时间',
    },
    time: {
      usual: '必须是带时区的时间，例如 09:30:00Z',
      beforeCause: '必须是时间',
    },
    duration: '必须是时长，例如 P1DT12H',

    min_items: '不能少于 {min} 项',
    max_items: '不能超过 {max} 项',
    contains_items: '必须包含：{values:and}',
    unique_items: '不能包含重复项',

    max_file_size: '文件不能超过 {limit:size}',
    min_file_size: '文件不能小于 {limit:size}',
    file_type: '文件类型必须是以下之一：{types}',

    tuple_of: '必须正好有 {length} 项',
    any_of: '不符合任何允许的形式',
    discriminated: '必须是以下值之一：{values:or}',
    duplicate_key: '与另一个键重复',

    custom: '无效的值',
    model_validator: '无效的值',
    not: '不允许使用此值',
    transform: '无法转换',

    unknown_field: '未知字段',
    invalid_json: {
      usual: 'JSON 第 {line} 行第 {column} 列无效',
      whole: 'JSON 无效',
    },
    well_formed_text: '不能包含 NUL 字符或不完整的 Unicode 字符',
    too_deep: '嵌套层级过深',
    too_large: '过大，上限为 {max}',
    too_many_issues: '错误过多，仅列出前 {max} 个',

    // The codes of `classvalid/formats`.
    alpha: '只能包含字母',
    alphanumeric: '只能包含字母和数字',
    ascii: '只能包含 ASCII 字符',
    lowercase: '必须为小写',
    uppercase: '必须为大写',
    multibyte: '必须包含非 ASCII 字符',
    surrogate_pair: '必须包含代理对',
    full_width: '必须包含全角字符',
    half_width: '必须包含半角字符',
    variable_width: '必须同时包含全角和半角字符',
    byte_length: {
      usual: '长度必须为 {min} 到 {max} 个字节',
      atLeast: '不能少于 {min} 个字节',
      atMost: '不能超过 {max} 个字节',
    },

    base32: '必须是 Base32 编码',
    base58: '必须是 Base58 编码',
    base64: {
      usual: '必须是 Base64 编码',
      urlSafe: '必须是 Base64url 编码',
    },
    hexadecimal: '必须是十六进制数',
    octal: '必须是八进制数',
    hash: '必须是有效的 {algorithm} 哈希值',
    json: '必须是 JSON 对象或数组的文本',
    jwt: '必须是 JWT 令牌',
    mime_type: '必须是 MIME 类型，例如 image/png',

    number_string: '必须是表示数字的文本',
    decimal: '必须是有效的小数',
    boolean_string: '必须是“true”、“false”、“1”或“0”',

    fqdn: '必须是有效的域名',
    mac_address: '必须是有效的 MAC 地址',
    port: '必须是 0 到 65535 之间的端口号',
    data_uri: '必须是有效的 Data URI',
    magnet_uri: '必须是有效的磁力链接',

    currency: '必须是有效的金额',
    currency_code: '必须是三个字母的货币代码',
    iban: '必须是有效的 IBAN',
    bic: '必须是有效的 BIC',
    isin: '必须是有效的 ISIN',
    btc_address: '必须是比特币地址',
    ethereum_address: '必须是以太坊地址',

    ean: '必须是有效的 EAN 条码',
    issn: '必须是有效的 ISSN',
    isrc: '必须是有效的 ISRC',
    mongo_id: '必须是 MongoDB ID',
    firebase_push_id: '必须是 Firebase Push ID',
    semver: '必须是语义化版本号，例如 1.2.3',

    hex_color: '必须是十六进制颜色值，例如 #ff8800',
    rgb_color: '必须是 RGB 颜色值，例如 rgb(255,136,0)',
    hsl: '必须是 HSL 颜色值，例如 hsl(32,100%,50%)',

    country_code_alpha3: '必须是三个字母的国家或地区代码',
    country_code_numeric: '必须是三位数字的国家或地区代码',
    language_code: '必须是两个字母的语言代码',
    locale: '必须是语言标签，例如 zh-CN',
    lat_long: '必须是纬度和经度，例如 39.9,116.4',
    latitude: '必须是 -90 到 90 之间的纬度',
    longitude: '必须是 -180 到 180 之间的经度',

    iso8601: '必须是 ISO 8601 格式的日期',
    military_time: '必须是 24 小时制的时间，例如 17:30',
    time_zone: '必须是时区，例如 Asia/Shanghai',

    postal_code: '必须是有效的邮政编码',
    passport_number: '必须是有效的护照号码',
    identity_card: '必须是有效的身份证号码',
    tax_id: '必须是有效的纳税人识别号',
    mobile_phone: '必须是有效的手机号码',
    phone_number: {
      usual: '必须是带国际区号的有效电话号码',
      inRegion: '必须是有效的电话号码（{region}）',
    },

    // The codes of `classvalid/settings`.
    invalid_env_file: {
      usual: '无法读取 {file}',
      atLine: '无法读取 {file} 第 {line} 行',
    },
    decimal_comma: {
      usual: '含有小数逗号或千位分隔符；请只使用数字和小数点',
      inFile: '含有小数逗号或千位分隔符（{file} 第 {line} 行）；请只使用数字和小数点',
    },
  },

  endings: {
    cause: '{message}，{cause}',
    reason: '{message}：{reason}',
  },

  causes: {
    decimal_comma: '不能含小数逗号或千位分隔符',
    thousands_separator: '不能含千位分隔符',
    symbol: '不能含货币符号或百分号',
    minus_sign: '负数请在开头使用半角减号',
    unsafe_integer: '且介于 -9007199254740991 和 9007199254740991 之间',
    mask: '而不是其掩码',
    no_time_zone: '且需带时区（Z 或 +08:00 等偏移量）',
    no_seconds: '且需精确到秒',
    no_time: '不能只有日期',
    timestamp: '而不是时间戳',
    date_time_form: '格式为 YYYY-MM-DDThh:mm:ss+hh:mm',
    date_form: '格式为 YYYY-MM-DD',
    skipped_time: '不能是因夏令时而跳过的时间',
    invisible_character: '不能含不可见字符',
    no_protocol: '且需以协议开头',
    no_tld: '且需包含 .com 等顶级域名',
    display_name: '不能含姓名、尖括号或 mailto:',
    uuid_form: '需包含四个连字符，且前后不能有其他字符',
  },

  reasons: {
    empty: '文本为空',
    unreadable: '无法读取文本',
    notText: '应为文本或字节',
    otherEncoding: '编码似乎是 {encoding}；请将文本保存为 UTF-8',
    badEncoding: '不是有效的 {encoding} 编码；请将文本保存为 UTF-8',

    endsEarly: '文本不完整；{reason}',
    needsValue: '此处应为值',
    needsKey: '此处应为用双引号括起的键',
    needsColon: '此处应为冒号',
    needsBracket: '此处应为逗号或 ]',
    needsBrace: '此处应为逗号或 }',
    needsQuote: '缺少右引号',
    needsEnd: '末尾有多余内容',
    comment: 'JSON 不支持注释',
    markdownFence: 'JSON 不能放在 Markdown 代码块中',
    notANumber: 'JSON 不支持 NaN、Infinity 或 undefined',
    trailingComma: 'JSON 不允许末尾有逗号',
    wrongQuotes: 'JSON 必须使用半角双引号',
    decimalComma: '请使用小数点，而不是逗号',
    rawControl: '字符串中的换行符或制表符必须转义',
    loneBackslash: '反斜杠必须写两次',

    noFile: '文件不存在',
    folder: '这是一个文件夹',
    denied: '没有访问权限',
    needsAssignment: '格式应为“名称=值”',
    openQuote: '引号未闭合',
    afterQuote: '右引号之后还有文本',
    curlyQuotes: '使用了弯引号；请改用直引号',
    unclearBackslash: '反斜杠含义不明确；请使用单引号，或将其写两次',
    unclearHash: '# 可能是值或注释的开头；请给值加上引号，或在 # 后加空格',
  },
};

/**
 * Simplified Chinese messages for every built-in code. Give them to a call as `messages`, or to `configure`.
 *
 * They are model-written, and no translator has reviewed them.
 *
 * @example
 * ```ts
 * import { Validated, minLength, parse } from 'classvalid';
 * import { zh } from 'classvalid/locales';
 *
 * class Profile {
 *   @Validated(minLength(3)) name?: string;
 * }
 *
 * parse(Profile, { name: 'A' }, { messages: zh }); // throws name: 不能少于 3 个字符
 * ```
 *
 * @category Catalogues
 */
export const zh: Messages = /* @__PURE__ */ catalogueOf(CHINESE);
