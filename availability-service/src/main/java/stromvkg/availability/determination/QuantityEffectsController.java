package stromvkg.availability.determination;

import io.swagger.v3.oas.annotations.Operation;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.availability.assessment.Inputs;
import stromvkg.availability.register.Participations;
import stromvkg.rules.availability.Availability;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.availability.Commitment;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingSwitch;

/** Assesses the determined months again under another value of a reading. It records nothing. */
@RestController
class QuantityEffectsController {
    private final Participations participations;
    private final Inputs inputs;
    private final Months months;
    private final Determiner determiner;

    QuantityEffectsController(Participations participations, Inputs inputs, Months months, Determiner determiner) {
        this.participations = participations;
        this.inputs = inputs;
        this.months = months;
        this.determiner = determiner;
    }

    @Operation(summary = "The quantities of a year that would be different under this value of a reading")
    @GetMapping("/api/v1/admin/readings/{reading}/quantities")
    List<MonthQuantities> quantities(
            @PathVariable ReadingSwitch reading, @RequestParam String value, @RequestParam DeliveryYear year) {
        Availability ours = inputs.of(year).rules();
        Availability other = ours.with(ours.readings().with(reading, reading.checked(value)));
        List<BidGroup> groups = BidGroup.of(participations.in(year));
        List<MonthQuantities> changed = new ArrayList<>();
        for (YearMonth month : year.months()) {
            List<BidGroup> open = groups.stream()
                    .filter(group -> dependsOnReadings(group, month))
                    .toList();
            if (months.sums(month).isPresent()
                    && Determiner.obstacles(ours, open, month).isEmpty()) {
                open.forEach(group -> changed.addAll(determiner.differences(ours, other, group, month)));
            }
        }
        return changed;
    }

    /** The switches part only over an indicative bid, and over the month in which rights begin. */
    private static boolean dependsOnReadings(BidGroup group, YearMonth month) {
        return group.bids().stream()
                .anyMatch(bid -> !(bid instanceof Commitment commitment)
                        || commitment.hasRightsOn(month.atDay(1))
                                != commitment.canBeAssessedIn(month, ChosenReadings.DEFAULTS));
    }
}
