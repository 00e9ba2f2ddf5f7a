package stromvkg.settlement.document;

import stromvkg.rules.common.Coded;

/** What a document is. */
public enum DocumentKind implements Coded {
    CLAWBACK_NOTICE("Mitteilung des Preisspitzenausgleichs", "clawback notice"),
    PROVISIONAL_STATEMENT("Vorläufige Jahresabrechnung", "provisional statement"),
    FINAL_STATEMENT("Schlussabrechnung", "final statement"),
    /** Bills what a corrected input has changed in a month's clawback or a year's statement. */
    DIFFERENCE_STATEMENT("Differenzabrechnung", "difference statement"),
    INTEREST_NOTICE("Zinsabrechnung", "interest notice");

    private final String german;
    private final String english;

    DocumentKind(String german, String english) {
        this.german = german;
        this.english = english;
    }

    public String german() {
        return german;
    }

    public String english() {
        return english;
    }
}
