package stromvkg.formats.series;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stromvkg.formats.series.Evidence.Claim;
import stromvkg.formats.series.Evidence.Source;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Stamp;
import stromvkg.formats.text.Stamps;
import stromvkg.rules.common.MarketTime;

/** The zone of a table's times, by the words in its headers and remarks. */
final class Zones {
    /** Stands for "CET" or "MEZ" alone, which some write for German time and some for winter time all year. */
    private static final ZoneId CENTRAL = ZoneId.of("CET");

    private static final ZoneOffset WINTER = ZoneOffset.ofHours(1);
    private static final Pattern ALL_YEAR = Pattern.compile(
            "(?iu)(ohne|keine|without|no) (\\p{L}*umstellung|sommer|dst|daylight|summer)"
                    + "|(ganzjährig|durchgehend|durchgängig|immer|always) (in )?(mez|cet|winter)|(mez|cet)\\W+(ganzjährig|durchgehend|all year)");
    private static final Pattern STANDARD = Pattern.compile("(?i)winter ?(zeit|time)|normalzeit");
    private static final Pattern GERMAN = Pattern.compile(
            "(?iu)CEST|MESZ|ME\\(S\\)Z|CE\\(S\\)T|Europe/Berlin|sommerzeit|(orts|lokal|lokale |deutsche |gesetzliche )zeit|(local|german) ?time"
                    + "|[+]0?1:00\\).*berlin");
    private static final Pattern FIXED = Pattern.compile("(?:(?i:(?<![a-z])(?:UTC|GMT))|(?<=[a-z])(?:UTC|GMT|Utc|Gmt)"
            + "|(?i:(?<=time|zeit|start|beginn|date|end|ende|datum|stamp|hour)(?:utc|gmt)))"
            + "( ?[-+] ?\\d{1,2}(?::?\\d\\d)?)?(?![A-Za-z])|(?<![\\d:])([-+]\\d\\d:?00)(?![\\d:])");
    private static final Pattern UNIVERSAL =
            Pattern.compile("(?i)\\bzulu\\b|weltzeit|universal time|greenwich|(?-i:[\\[(]Z[])])");
    private static final Pattern FAR = Pattern.compile("\\b([ECMP][SD]T|JST|MSK)\\b");
    private static final Pattern REGION = Pattern.compile("\\b(Europe|America|Asia|Atlantic)/\\w+");
    private static final Pattern ABBREVIATED =
            Pattern.compile("(?<![A-Z])(EET|WET|BST|CET|MEZ)(?![A-Za-z])|\\b((?i)cet|mez)\\b");
    private static final Pattern ABOUT_TIME = Pattern.compile("(?iu)zeit|time|stamp|uhr|^\\W*\\w{3}\\W*$");

    private Zones() {}

    static Optional<ZoneId> in(String text) {
        String words = text.replace('_', ' ').replaceAll("(?<=UTC|GMT)(?=\\p{Lu}\\p{Ll})", " ");
        Matcher fixed = FIXED.matcher(words);
        Matcher region = REGION.matcher(text);
        Matcher abbreviated = ABBREVIATED.matcher(words);
        if (ALL_YEAR.matcher(words).find() && !words.matches("(?is).*(UTC|GMT)(?! ?\\+ ?0?1).*")) {
            return Optional.of(WINTER);
        } else if (GERMAN.matcher(words).find()) {
            return Optional.of(MarketTime.ZONE);
        } else if (region.find() && ZoneId.getAvailableZoneIds().contains(region.group())) {
            return Optional.of(ZoneId.of(region.group()));
        } else if (fixed.find()) {
            String offset = fixed.group(1) != null ? fixed.group(1) : Objects.requireNonNullElse(fixed.group(2), "Z");
            return Stamps.offset(offset.replace(" ", "")).map(ZoneId.class::cast);
        } else if (UNIVERSAL.matcher(words).find()) {
            return Optional.of(ZoneOffset.UTC);
        } else if (words.matches("(?is).*\\b(uk|london|british) time.*")) {
            return Optional.of(ZoneId.of("Europe/London"));
        } else if (STANDARD.matcher(words).find()) {
            return Optional.of(WINTER);
        } else if (!abbreviated.find()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (abbreviated.group().toUpperCase(Locale.ROOT)) {
                    case "EET" -> ZoneId.of("EET");
                    case "WET", "BST" -> ZoneId.of("WET");
                    default -> CENTRAL;
                });
    }

    /** The zone in the header of a column of times. */
    static Optional<ZoneId> inHeader(Source header) {
        Matcher far = FAR.matcher(header.text());
        return in(header.text()).or(() -> far.find() ? Optional.of(stated(far.group(), header)) : Optional.empty());
    }

    /** The offset in a cell of a column of zones, which may be a number of hours or minutes. */
    static Optional<ZoneOffset> offset(String cell) {
        if (!cell.isEmpty() && cell.length() <= 3 && cell.matches("[0-3]|60|120")) {
            int number = Integer.parseInt(cell);
            return Optional.of(ZoneOffset.ofHours(number >= 60 ? number / 60 : number));
        }
        return Stamps.offset(cell);
    }

    /** The zone that follows a label such as "Zeitzone". */
    static ZoneId stated(String value, Source source) {
        return in(value)
                .or(() -> Stamps.offset(value))
                .or(() -> Optional.of(MarketTime.ZONE)
                        .filter(zone -> value.matches(
                                "(?iu).*(berlin|lo[ck]al|deutsch|german|mitteleurop|central europ|w\\. europe).*")))
                .orElseThrow(() -> Faults.refusal(
                        "unknown-zone",
                        source.where(),
                        "The time zone " + Faults.quote(value) + " is not known.",
                        "Write it like UTC, UTC+1 or Europe/Berlin."));
    }

    static boolean isAboutTime(String text) {
        return ABOUT_TIME.matcher(text).find();
    }

    static boolean isFixed(ZoneId zone) {
        return zone.getRules().isFixedOffset();
    }

    /**
     * The zone of those stamps that have no offset.
     *
     * @param filled whether the row of this index has a value
     */
    static ZoneId of(Evidence evidence, SeriesOptions options, List<Stamp> stamps, IntPredicate filled, Notes notes) {
        List<Claim<ZoneId>> claims = evidence.about(Evidence.ZONE);
        ZoneId option = options.zone();
        if (claims.isEmpty() || stamps.stream().allMatch(stamp -> stamp.offset() != null)) {
            return Objects.requireNonNullElse(option, MarketTime.ZONE);
        }
        Claim<ZoneId> claim = claims.stream()
                .filter(each -> !each.value().equals(CENTRAL))
                .findFirst()
                .orElse(claims.get(0));
        for (Claim<ZoneId> other : claims) {
            if (!agree(other.value(), claim.value(), stamps)) {
                throw Evidence.contradiction(claim, other, notes.file());
            }
        }
        if (option != null && !agree(claim.value(), option, stamps)) {
            throw Evidence.againstOption(claim, "zone", notes.file());
        }
        notes.took(claim);
        return !claim.value().equals(CENTRAL)
                ? claim.value()
                : option != null ? option : central(claim, stamps, filled, notes);
    }

    /** Two zones agree if they give these stamps the same instants. */
    private static boolean agree(ZoneId stated, ZoneId other, List<Stamp> stamps) {
        return stated.equals(other)
                || (stated.equals(CENTRAL) && other.normalized().equals(WINTER))
                || stamps.stream()
                        .map(Stamp::local)
                        .allMatch(time -> stated.getRules()
                                .getValidOffsets(time)
                                .equals(other.getRules().getValidOffsets(time)));
    }

    /** The rows show which is meant where they pass a change of the clocks, and in winter it does not matter. */
    private static ZoneId central(Claim<ZoneId> claim, List<Stamp> stamps, IntPredicate filled, Notes notes) {
        ZoneRules german = MarketTime.ZONE.getRules();
        boolean summer = false;
        for (int index = 0; index < stamps.size(); index++) {
            LocalDateTime time = stamps.get(index).local();
            List<ZoneOffset> offsets = german.getValidOffsets(time);
            LocalDateTime before = stamps.get(Math.max(index - 1, 0)).local();
            LocalDateTime next =
                    stamps.get(Math.min(index + 1, stamps.size() - 1)).local();
            if (offsets.isEmpty()) {
                // An end at 02:00 is German time too, if 03:15 or 04:00 follows it.
                boolean lived =
                        filled.test(index) && !next.isAfter(time.withHour(3).withMinute(0));
                return lived ? WINTER : MarketTime.ZONE;
            } else if (index > 0 && offsets.size() == 2 && !time.isAfter(before)) {
                return MarketTime.ZONE;
            } else if (!german.getOffset(before).equals(german.getOffset(time))
                    && time.isAfter(before)
                    && !before.plusHours(2).isBefore(time)) {
                boolean skipped = german.getValidOffsets(before).size() == 1;
                return skipped || next.isBefore(time) ? MarketTime.ZONE : WINTER;
            }
            summer |= !offsets.isEmpty() && !offsets.contains(WINTER);
        }
        if (summer && claim.source().text().toUpperCase(Locale.ROOT).contains("MEZ")) {
            throw notes.refusal(
                    "ambiguous-zone",
                    "The times lie in summer, and " + claim.source()
                            + " does not tell their zone: MEZ may be German time, or winter time all year.",
                    "Write MEZ/MESZ or UTC+1 there, or give the option zone (--zone Europe/Berlin or --zone +01:00).");
        } else if (summer && !claim.source().text().startsWith("MTU")) {
            notes.warn(
                    "ambiguous-zone",
                    notes.file(),
                    "CET is taken for German time, which is CEST in summer.",
                    "If the file keeps winter time all year, write UTC+1, or give the option zone (--zone +01:00).");
        }
        return MarketTime.ZONE;
    }
}
