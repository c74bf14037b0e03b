// The rules that msginit writes. Languages that it does not know have the rule that their gettext
// catalogs commonly declare. Stored forms depend on these, so they stay even where CLDR differs.

/** What gettext assumes of a catalog that declares no rule. */
export const DEFAULT_PLURAL_FORMS = 'nplurals=2; plural=(n != 1);';

const FEW = 'n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20)';

/** Each header with its languages. */
export const GETTEXT_RULES: Readonly<Record<string, string>> = {
  [DEFAULT_PLURAL_FORMS]:
    'af ast az bg bn ca da de el en eo es et eu fi fo fur fy gl gsw gu he hi hu ia it ka kn ku ' +
    'lb ml mn mr nb nds ne nl nn no or pa ps pt rm si so sq sv sw ta te tk tr ur xh zu',
  'nplurals=1; plural=0;': 'bo id ja jv km ko lo ms my th vi yue zh',
  'nplurals=2; plural=(n > 1);': 'am br fa fil fr hy kab ln mg oc pt_BR ti tl wa',
  'nplurals=2; plural=(n%10!=1 || n%100==11);': 'is mk',
  [`nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : ${FEW} ? 1 : 2);`]: 'be bs hr ru sr uk',
  [`nplurals=3; plural=(n==1 ? 0 : ${FEW} ? 1 : 2);`]: 'csb pl',
  'nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;': 'cs sk',
  'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2);': 'lv',
  'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2);':
    'lt',
  'nplurals=3; plural=n==1 ? 0 : (n==0 || (n%100 > 0 && n%100 < 20)) ? 1 : 2;': 'ro',
  'nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;': 'ga',
  'nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3);': 'sl',
  'nplurals=4; plural=(n==1 || n==11) ? 0 : (n==2 || n==12) ? 1 : (n>2 && n<20) ? 2 : 3;': 'gd',
  'nplurals=4; plural=n==1 ? 0 : n==0 || (n%100>1 && n%100<11) ? 1 : n%100>10 && n%100<20 ? 2 : 3;':
    'mt',
  'nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5;': 'cy',
  'nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5;':
    'ar',
};
