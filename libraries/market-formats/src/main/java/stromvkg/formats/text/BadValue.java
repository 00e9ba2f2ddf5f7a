package stromvkg.formats.text;

import stromvkg.rules.common.Finding;

/** A text that is not what its place asks for. Whoever knows the place turns this into a finding. */
public final class BadValue extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String code;
    private final String remedy;

    public BadValue(String code, String message, String remedy) {
        super(message);
        this.code = code;
        this.remedy = remedy;
    }

    public String remedy() {
        return remedy;
    }

    /** Whether the text has two meanings; if so, so have most in its column. */
    public boolean isAmbiguous() {
        return code.startsWith("ambiguous");
    }

    /** The finding for this or any other refused argument. */
    public static Finding finding(IllegalArgumentException fault, String place) {
        return fault instanceof BadValue bad
                ? new Finding(bad.code, Faults.sentence(bad), null, place, bad.remedy)
                : new Finding("bad-value", Faults.sentence(fault), null, place, "Correct the value.");
    }
}
