package stromvkg.auction.publication;

import stromvkg.rules.auction.Ground;
import stromvkg.rules.market.RoundKind;

/** The German words of official documents. */
final class GermanTerms {
    private GermanTerms() {}

    static String of(RoundKind kind) {
        return switch (kind) {
            case LONG_DURATION -> "Ausschreibung für Langzeitkapazitäten";
            case GENERATION -> "Ausschreibung für Erzeugungskapazitäten";
            case CAPACITY -> "Ausschreibung für Kapazitäten";
        };
    }

    static String of(Ground ground) {
        return switch (ground) {
            case UNPAID ->
                "Die Gebühr oder die Gebotssicherheit wurde bis zum Gebotstermin nicht vollständig geleistet";
            case ABOVE_MAXIMUM_PRICE -> "Der Gebotswert überschreitet den Höchstwert";
            case BELOW_MINIMUM_SIZE -> "Die gebotene reduzierte Leistung unterschreitet die Mindestleistung";
            case ABOVE_INSTALLED_CAPACITY -> "Die gebotene nominale Leistung übersteigt die installierte Leistung";
            case ABOVE_STATED_CAPACITY ->
                "Die gebotene nominale Leistung übersteigt die zur Anlage angegebene nominale Leistung";
            case DURATION_TOO_SHORT -> "Die Höchsterbringungsdauer ist für Langzeitkapazitäten zu kurz";
            case ABOVE_STATED_DURATION -> "Die Höchsterbringungsdauer übersteigt die zur Anlage angegebene Dauer";
            case WRONG_FACTOR -> "Der gewählte Reduktionsfaktor ist nicht der maßgebliche";
            case NO_GRID_CONNECTION ->
                "Ein Stromnetzanschluss in Höhe der gebotenen nominalen Leistung ist nicht nachgewiesen";
            case SIDE_CONDITIONS -> "Das Gebot enthält Bedingungen, Befristungen oder sonstige Nebenabreden";
            case WRONG_FORMAT -> "Das Gebot entspricht nicht den Formatvorgaben";
            case DUPLICATE_BID -> "Für dieselbe Anlage liegt ein weiteres Gebot vor";
            case ALREADY_AWARDED -> "Für die Anlage wurde bereits ein Zuschlag erteilt";
            case OTHER_FUNDING -> "Die Anlage erhält eine andere staatliche Förderung";
            case NO_HYDROGEN_CONCEPT -> "Ein Konzept für die Umstellung auf den Wasserstoffbetrieb fehlt";
            case CROSS_BORDER_RULES -> "Die Voraussetzungen für eine grenzüberschreitende Teilnahme sind nicht erfüllt";
            case POOL_RULES -> "Die Anforderungen an einen Anlagenpool sind nicht erfüllt";
            case NOT_ELIGIBLE ->
                "Verpflichtungszeitraum, Technologieklasse oder Emissionen sind in dieser Ausschreibung nicht zulässig";
            case INCOMPLETE_BID -> "Pflichtangaben des Gebots fehlen oder treffen nicht zu";
            case ABUSIVE_BID ->
                "Das Gebot ist missbräuchlich, oder es besteht der begründete Verdacht, dass die Anlage nicht errichtet werden soll";
            case NOT_PREQUALIFIED -> "Für die Anlage wurde keine Präqualifizierung erteilt";
            case SITE_NOT_ELIGIBLE -> "Der Standort genügt nicht den Anforderungen";
            case INCOMPLETE_DETAILS ->
                "Die Angaben oder Eigenerklärungen zum Bieter oder zur Anlage sind nicht vollständig";
            case NO_ORIGIN_STATEMENT -> "Die Angaben zur Herkunft der Bauteile sind nicht vollständig";
            case NO_COMPARABLE_PROJECT -> "Die Beteiligung an einem vergleichbaren Projekt wurde nicht bestätigt";
            case FALSE_STATEMENTS ->
                "Der Bieter hat ein Gebot unter falschen Angaben oder mit falschen Nachweisen abgegeben";
            case COLLUSION -> "Der Bieter hat eine Absprache mit einem anderen Bieter getroffen";
            case EARLIER_AWARDS_ENDED ->
                "Zuschläge des Bieters aus vorangegangenen Ausschreibungen sind erloschen oder wurden widerrufen";
            case PUBLIC_SECURITY -> "Die öffentliche Ordnung oder Sicherheit würde voraussichtlich beeinträchtigt";
        };
    }
}
