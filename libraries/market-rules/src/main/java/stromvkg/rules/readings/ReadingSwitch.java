package stromvkg.rules.readings;

import java.util.List;
import java.util.Optional;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Refusal;

/** A question that the law leaves open and that moves money, with the answers between which a market chooses. */
public enum ReadingSwitch implements Coded {
    LATE_COMPLETION_MONTH(
            Subject.DELIVERY_YEAR,
            "§ 52(2)",
            "Whether an obligation that is completed late has duties in the month of completion.",
            "assessed",
            "free",
            "free"),
    FUNCTION_PENALTY_ON_ENDING(
            Subject.DELIVERY_YEAR,
            "§ 80",
            "Whether an obligation that has ended by the year's last day owes the function penalty.",
            "owed",
            "waived",
            "waived"),
    INDICATIVE_EARLY_SEQUENCES(
            Subject.DELIVERY_YEAR,
            "§ 71, Anlage 6 Nr. 1",
            "Whether energy from sequences before an indicative bid's window counts as delivered.",
            "ignored",
            "credited",
            "credited"),
    DEADLINE_ON_DAY_OFF(
            Subject.DEADLINE,
            "§ 31(3) VwVfG, § 193 BGB",
            "Whether a party's deadline that ends on a Saturday, Sunday or holiday moves to the next other day.",
            "moves",
            "stays",
            "stays"),
    AFTER_OVERSHOOT(
            Subject.ROUND,
            "§ 48",
            "Whether a later bid may win once one has been passed over for overshooting the volume.",
            "go-on",
            "stop",
            "go-on"),
    BONUS_WITHOUT_LIMIT_BID(
            Subject.ROUND,
            "§ 48",
            "Whether southern bids get the bonus if the northern bids never exceed their room.",
            "none",
            "all",
            "none"),
    WORKING_DAYS(
            Subject.DEADLINE,
            "§§ 43, 44, 69, 79, 82",
            "Whether working days are the energy industry's, or Monday to Saturday less the nationwide holidays.",
            "bdew",
            "general",
            "bdew");

    /** What a switch decides, and so which day's choice holds for it. */
    public enum Subject implements Coded {
        /** A round is cleared under the choice of its bid date. */
        ROUND,
        /** A year's months and statements follow the choice of its first day. */
        DELIVERY_YEAR,
        /** A period is counted by the choice of the day from which it runs, and moved by that of its last day. */
        DEADLINE
    }

    private final Subject subject;
    private final String section;
    private final String question;
    private final String defaultValue;
    private final String otherValue;
    private final String firstReleaseValue;

    ReadingSwitch(
            Subject subject,
            String section,
            String question,
            String defaultValue,
            String otherValue,
            String firstReleaseValue) {
        this.subject = subject;
        this.section = section;
        this.question = question;
        this.defaultValue = defaultValue;
        this.otherValue = otherValue;
        this.firstReleaseValue = firstReleaseValue;
    }

    public Subject subject() {
        return subject;
    }

    public String section() {
        return section;
    }

    public String question() {
        return question;
    }

    public String defaultValue() {
        return defaultValue;
    }

    /** The value that release 0.1.0 had built in. */
    public String firstReleaseValue() {
        return firstReleaseValue;
    }

    /** The value, which is refused unless it is one of this switch's. */
    public String checked(String value) {
        Refusal.ifAny(defect(value).map(finding -> finding.at("value")).stream().toList());
        return value;
    }

    public Optional<Finding> defect(String value) {
        return options().contains(value)
                ? Optional.empty()
                : Optional.of(Finding.of(
                        Message.of("switches.unknown-reading-value", this, value, String.join(", ", options()))));
    }

    /** The values, the default first. */
    public List<String> options() {
        return List.of(defaultValue, otherValue);
    }
}
