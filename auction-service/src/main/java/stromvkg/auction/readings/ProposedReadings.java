package stromvkg.auction.readings;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingSwitch;
import stromvkg.rules.readings.ReadingsHistory;

/**
 * A change of the market's readings.
 *
 * @param readings the switches that are to change, by their codes, with their new values
 * @param reasons published with the change
 */
public record ProposedReadings(LocalDate from, Map<String, String> readings, String reasons) {
    private static final int MAX_REASONS = 4_000;
    private static final int YEARS_IN_REACH = 50;

    ReadingsHistory.Change change() {
        return new ReadingsHistory.Change(from, readings);
    }

    /** A round that was held and a period that has begun keep their readings. Only a delivery year can be reopened. */
    List<Finding> defects(LocalDate today) {
        List<Finding> defects = new ArrayList<>();
        if (readings.isEmpty()) {
            defects.add(Finding.of(Message.of("readings.no-reading")).at("readings"));
        }
        readings.forEach((code, value) -> Arrays.stream(ReadingSwitch.values())
                .filter(name -> name.code().equals(code))
                .findFirst()
                .map(name -> defect(name, value, today))
                .orElseGet(() -> Optional.of(Finding.of(Message.of(
                                "readings.unknown-reading",
                                code,
                                String.join(
                                        ", ", ChosenReadings.DEFAULTS.codes().keySet())))
                        .at("readings." + code)))
                .ifPresent(defects::add));
        if (Math.abs((long) from.getYear() - today.getYear()) > YEARS_IN_REACH) {
            defects.add(Finding.of(Message.of("readings.out-of-range", YEARS_IN_REACH))
                    .at("from"));
        }
        if (reasons.isBlank()) {
            defects.add(Finding.of(Message.of("readings.missing-reason")).at("reasons"));
        } else if (reasons.length() > MAX_REASONS) {
            defects.add(Finding.of(Message.of("readings.too-long", MAX_REASONS)).at("reasons"));
        }
        return defects.stream().distinct().toList();
    }

    private Optional<Finding> defect(ReadingSwitch name, String value, LocalDate today) {
        if (name.subject() != ReadingSwitch.Subject.DELIVERY_YEAR && !from.isAfter(today)) {
            return Optional.of(Finding.of(Message.of("readings.not-retroactive", today.plusDays(1)))
                    .at("from"));
        }
        return name.defect(value).map(finding -> finding.at("readings." + name.code()));
    }
}
