import type { Messages } from '../../errors/messages';
import { catalogueOf } from '../catalogue';
import type { Language } from '../language';

export const JAPANESE: Language = {
  tag: 'ja',
  separator: '、',
  nouns: {},

  codes: {
    required: 'この項目は必須です',
    defined: '値を指定してください',
    not_null: 'nullは指定できません',
    not_empty: '空にはできません',

    required_if: 'この項目は必須です',
    required_unless: 'この項目は必須です',
    required_if_all: 'この項目は必須です',
    required_when: 'この項目は必須です',
    forbidden_if: 'この項目は指定できません',
    at_least_one_of: '次の項目のうち1つ以上を入力してください：{fields}',
    exactly_one_of: '次の項目のうち1つだけを入力してください：{fields}',

    same_as: '{other}と同じ値を入力してください',
    different_from: '{other}とは異なる値を入力してください',
    greater_than_field: '{other}より大きい値を入力してください',
    less_than_field: '{other}より小さい値を入力してください',

    type: {
      usual: '{expected}のインスタンスを指定してください',
      string: '文字列を入力してください',
      number: '数値を入力してください',
      integer: '整数を入力してください',
      bigint: '整数、または整数を表す文字列を入力してください',
      boolean: 'trueまたはfalseを指定してください',
      date: '有効な日付を入力してください',
      'string or date': '日付を入力してください',
      bytes: 'バイト列、またはBase64文字列を指定してください',
      array: '配列を指定してください',
      set: 'Setまたは配列を指定してください',
      object: 'オブジェクトを指定してください',
      map: 'Mapまたはオブジェクトを指定してください',
      secret: 'シークレットの文字列を入力してください',
      file: 'ファイルを指定してください',
    },
    in: '次のいずれかを指定してください：{values}',
    enum: '次のいずれかを指定してください：{values}',
    not_in: '次の値は指定できません：{values}',
    equals: {
      usual: '{expected}を指定してください',
      empty: '空にしてください',
    },

    min_length: '{min}文字以上で入力してください',
    max_length: '{max}文字以内で入力してください',
    length_between: '{min}文字以上{max}文字以内で入力してください',
    matches_regex: 'パターン {pattern} に一致する値を入力してください',
    no_whitespace: '空白文字は使用できません',
    min_words: '{min}語以上で入力してください',
    starts_with: '「{prefix}」で始まる値を入力してください',
    ends_with: '「{suffix}」で終わる値を入力してください',
    contains: '「{part}」を含む値を入力してください',
    has_extension: '拡張子は次のいずれかにしてください：{extensions}',
    strong_password: {
      usual: '{needs:and}を含む{minLength}文字以上で入力してください',
      lengthOnly: '{minLength}文字以上で入力してください',
      minUppercase: '大文字{count}文字以上',
      minLowercase: '小文字{count}文字以上',
      minDigits: '数字{count}文字以上',
      minSymbols: '記号{count}文字以上',
    },
    has_no_common_password: 'このパスワードはよく使われているため使用できません',

    email: '有効なメールアドレスを入力してください',
    url: '有効なURL（{protocols:or}）を入力してください',
    uuid: '有効な{kind}を入力してください',
    ip: '有効な{kind}アドレスを入力してください',
    phone: '有効な電話番号を入力してください',
    credit_card: '有効なカード番号を入力してください',
    isbn: '有効な{kind}を入力してください',
    country_code: '英字2文字の国コードを入力してください',

    min_value: '{min}以上の値を入力してください',
    max_value: '{max}以下の値を入力してください',
    greater_than: '{min}より大きい値を入力してください',
    less_than: '{max}未満の値を入力してください',
    positive: '正の数を入力してください',
    negative: '負の数を入力してください',
    multiple_of: '{step}の倍数を入力してください',
    max_decimals: '小数点以下は{max}桁以内で入力してください',

    date: '有効な日付を {format} の形式で入力してください',
    future_date: '未来の日付を入力してください',
    past_date: '過去の日付を入力してください',
    today: '今日の日付を入力してください',
    min_date: {
      usual: '{min:date}以降の日付を入力してください',
      moving: '指定できる範囲より前の日付です',
    },
    max_date: {
      usual: '{max:date}以前の日付を入力してください',
      moving: '指定できる範囲より後の日付です',
    },
    date_time: {
      usual: '日時を入力してください（例：2024-01-31T09:30:00Z）',
      beforeCause: '日時を入力してください',
    },
    time: {
      usual: '時差を含む時刻を入力してください（例：09:30:00Z）',
      beforeCause: '時刻を入力してください',
    },
    duration: '期間を入力してください（例：P1DT12H）',

    min_items: '{min}件以上指定してください',
    max_items: '{max}件以内で指定してください',
    contains_items: '次の値を含めてください：{values:and}',
    unique_items: '重複する値は指定できません',

    max_file_size: '{limit:size}以下のファイルを指定してください',
    min_file_size: '{limit:size}以上のファイルを指定してください',
    file_type: '次のいずれかの形式のファイルを指定してください：{types}',

    tuple_of: 'ちょうど{length}件指定してください',
    any_of: '許可されているどの形式にも一致しません',
    discriminated: '次のいずれかを指定してください：{values}',
    duplicate_key: '他のキーと重複しています',

    custom: '値が正しくありません',
    model_validator: '値が正しくありません',
    not: 'この値は使用できません',
    transform: '値を変換できませんでした',

    unknown_field: '不明な項目です',
    invalid_json: {
      usual: 'JSONの{line}行{column}列目が正しくありません',
      whole: 'JSONが正しくありません',
    },
    well_formed_text: 'NUL文字や不完全なUnicode文字は使用できません',
    too_deep: '入れ子が深すぎます',
    too_large: '大きすぎます（上限：{max}）',
    too_many_issues: 'エラーが多すぎるため、最初の{max}件のみ表示しています',

    // The codes of `classvalid/formats`.
    alpha: '数字や記号を含まない文字のみで入力してください',
    alphanumeric: '記号を含まない文字と数字のみで入力してください',
    ascii: 'ASCII文字のみで入力してください',
    lowercase: '小文字で入力してください',
    uppercase: '大文字で入力してください',
    multibyte: 'ASCII以外の文字を含めてください',
    surrogate_pair: 'サロゲートペアを含めてください',
    full_width: '全角文字を含めてください',
    half_width: '半角文字を含めてください',
    variable_width: '全角文字と半角文字の両方を含めてください',
    byte_length: {
      usual: '{min}バイト以上{max}バイト以内で入力してください',
      atLeast: '{min}バイト以上で入力してください',
      atMost: '{max}バイト以内で入力してください',
    },

    base32: 'Base32形式で入力してください',
    base58: 'Base58形式で入力してください',
    base64: {
      usual: 'Base64形式で入力してください',
      urlSafe: 'Base64url形式で入力してください',
    },
    hexadecimal: '16進数を入力してください',
    octal: '8進数を入力してください',
    hash: '有効な{algorithm}ハッシュを入力してください',
    json: 'JSONのオブジェクトまたは配列を文字列で入力してください',
    jwt: 'JWTを入力してください',
    mime_type: 'MIMEタイプを入力してください（例：image/png）',

    number_string: '数値を表す文字列を入力してください',
    decimal: '有効な小数を入力してください',
    boolean_string: '「true」「false」「1」「0」のいずれかを入力してください',

    fqdn: '有効なドメイン名を入力してください',
    mac_address: '有効なMACアドレスを入力してください',
    port: '0から65535までのポート番号を入力してください',
    data_uri: '有効なデータURIを入力してください',
    magnet_uri: '有効なマグネットリンクを入力してください',

    currency: '有効な金額を入力してください',
    currency_code: '英字3文字の通貨コードを入力してください',
    iban: '有効なIBANを入力してください',
    bic: '有効なBICを入力してください',
    isin: '有効なISINを入力してください',
    btc_address: 'ビットコインアドレスを入力してください',
    ethereum_address: 'イーサリアムアドレスを入力してください',

    ean: '有効なEANコードを入力してください',
    issn: '有効なISSNを入力してください',
    isrc: '有効なISRCを入力してください',
    mongo_id: 'MongoDBのIDを入力してください',
    firebase_push_id: 'FirebaseのプッシュIDを入力してください',
    semver: 'セマンティックバージョンを入力してください（例：1.2.3）',

    hex_color: '16進数のカラーコードを入力してください（例：#ff8800）',
    rgb_color: 'RGB形式の色を入力してください（例：rgb(255,136,0)）',
    hsl: 'HSL形式の色を入力してください（例：hsl(32,100%,50%)）',

    country_code_alpha3: '英字3文字の国コードを入力してください',
    country_code_numeric: '数字3桁の国コードを入力してください',
    language_code: '英字2文字の言語コードを入力してください',
    locale: '言語タグを入力してください（例：ja-JP）',
    lat_long: '緯度と経度を入力してください（例：35.7,139.7）',
    latitude: '-90から90までの緯度を入力してください',
    longitude: '-180から180までの経度を入力してください',

    iso8601: 'ISO 8601形式の日付を入力してください',
    military_time: '24時間制の時刻を入力してください（例：17:30）',
    time_zone: 'タイムゾーンを入力してください（例：Asia/Tokyo）',

    postal_code: '有効な郵便番号を入力してください',
    passport_number: '有効なパスポート番号を入力してください',
    identity_card: '有効な身分証明書番号を入力してください',
    tax_id: '有効な納税者番号を入力してください',
    mobile_phone: '有効な携帯電話番号を入力してください',
    phone_number: {
      usual: '国番号を含む有効な電話番号を入力してください',
      inRegion: '有効な電話番号（{region}）を入力してください',
    },

    // The codes of `classvalid/settings`.
    invalid_env_file: {
      usual: '{file}を読み込めません',
      atLine: '{file}の{line}行目を読み込めません',
    },
    decimal_comma: {
      usual: 'カンマや桁区切りが含まれています。数字と小数点（.）のみで記述してください',
      inFile: 'カンマや桁区切りが含まれています（{file}の{line}行目）。数字と小数点（.）のみで記述してください',
    },
  },

  endings: {
    cause: '{message}。{cause}',
    reason: '{message}：{reason}',
  },

  causes: {
    decimal_comma: 'カンマや桁区切りは使用できません',
    thousands_separator: '桁区切りは使用できません',
    symbol: '通貨記号やパーセント記号は使用できません',
    minus_sign: '負の数は先頭に半角の「-」を付けてください',
    unsafe_integer: '範囲は-9007199254740991から9007199254740991までです',
    mask: '伏せ字のままでは使用できません',
    no_time_zone: 'タイムゾーン（Z、または+09:00などの時差）が必要です',
    no_seconds: '秒まで必要です',
    no_time: '日付だけでなく時刻も必要です',
    timestamp: 'タイムスタンプは使用できません',
    date_time_form: '形式はYYYY-MM-DDThh:mm:ss+hh:mmです',
    date_form: '形式はYYYY-MM-DDです',
    skipped_time: '夏時間への切り替えで存在しない時刻は指定できません',
    invisible_character: '不可視文字は使用できません',
    no_protocol: '先頭にプロトコルが必要です',
    no_tld: '.comなどのトップレベルドメインが必要です',
    display_name: '名前、山かっこ、mailto:は含めないでください',
    uuid_form: '4つのハイフンを含め、前後には何も付けないでください',
  },

  reasons: {
    empty: 'テキストが空です',
    unreadable: 'テキストを読み込めませんでした',
    notText: 'テキストまたはバイト列が必要です',
    otherEncoding: '文字コードが{encoding}のようです。UTF-8で保存してください',
    badEncoding: '有効な{encoding}ではありません。UTF-8で保存してください',

    endsEarly: 'テキストが途中で終わっています。{reason}',
    needsValue: '値が必要です',
    needsKey: '二重引用符で囲んだキーが必要です',
    needsColon: 'コロンが必要です',
    needsBracket: 'カンマまたは ] が必要です',
    needsBrace: 'カンマまたは } が必要です',
    needsQuote: '閉じ引用符が必要です',
    needsEnd: '末尾に余分な文字があります',
    comment: 'JSONにコメントは書けません',
    markdownFence: 'JSONをMarkdownのコードブロックで囲まないでください',
    notANumber: 'JSONではNaN、Infinity、undefinedは使用できません',
    trailingComma: 'JSONでは末尾のカンマは使用できません',
    wrongQuotes: 'JSONでは半角の二重引用符を使用してください',
    decimalComma: '小数点にはカンマではなくピリオドを使用してください',
    rawControl: '文字列内の改行やタブはエスケープしてください',
    loneBackslash: 'バックスラッシュは2つ重ねてください',

    noFile: 'ファイルが存在しません',
    folder: 'ファイルではなくフォルダーです',
    denied: 'アクセス権がありません',
    needsAssignment: '「名前=値」の形式で記述してください',
    openQuote: '引用符が閉じられていません',
    afterQuote: '閉じ引用符の後に文字があります',
    curlyQuotes: '引用符は半角のものを使用してください',
    unclearBackslash: 'バックスラッシュの意味があいまいです。一重引用符で囲むか、2つ重ねてください',
    unclearHash: '#が値とコメントのどちらの始まりか判断できません。値を引用符で囲むか、#の後に空白を入れてください',
  },
};

/**
 * Japanese messages for every built-in code. Give them to a call as `messages`, or to `configure`.
 *
 * They are model-written, and no translator has reviewed them.
 *
 * @example
 * ```ts
 * import { Validated, minLength, parse } from 'classvalid';
 * import { ja } from 'classvalid/locales';
 *
 * class Profile {
 *   @Validated(minLength(3)) name?: string;
 * }
 *
 * parse(Profile, { name: 'A' }, { messages: ja }); // throws name: 3文字以上で入力してください
 * ```
 *
 * @category Catalogues
 */
export const ja: Messages = /* @__PURE__ */ catalogueOf(JAPANESE);
