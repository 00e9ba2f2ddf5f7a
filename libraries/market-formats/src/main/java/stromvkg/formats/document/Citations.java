package stromvkg.formats.document;

/** Rulebooks cite the law in English, as in "§ 53(1) sentence 2"; German readers expect "§ 53 Abs. 1 Satz 2". */
public final class Citations {
    private Citations() {}

    public static String inGerman(String section) {
        return section.replaceAll("(?<=\\d[a-z]?) ?\\((\\d+[a-z]?)\\)", " Abs. $1")
                .replaceAll("\\((\\d+[a-z]?)\\)", "$1")
                .replaceAll("\\bsentences?\\b", "Satz")
                .replace(" with ", " i. V. m. ")
                .replace(" and ", " und ")
                .replace(" to ", " bis ");
    }
}
