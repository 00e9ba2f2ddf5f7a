package stromvkg.formats.text;

import stromvkg.rules.common.Coded;

/** The sign before a number's fraction. The other one may group its thousands. */
public enum DecimalMark implements Coded {
    POINT,
    COMMA
}
