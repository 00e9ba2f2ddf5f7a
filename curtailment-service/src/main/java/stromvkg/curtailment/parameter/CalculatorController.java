package stromvkg.curtailment.parameter;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.web.Calculation;
import stromvkg.curtailment.Api;
import stromvkg.rules.curtailment.Charges;
import stromvkg.rules.curtailment.Enrolment;
import stromvkg.rules.curtailment.FixedChargeTerms;
import stromvkg.rules.curtailment.MaxCompensation;
import stromvkg.rules.curtailment.MinimumPrice;
import stromvkg.rules.curtailment.Ramps;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.SafetyMargin;
import stromvkg.rules.curtailment.YearParameters;

@RestController
@RequestMapping(Api.PUBLIC + "/calculations")
class CalculatorController {
    /** Over the times in which curtailment was forecast and took place. */
    record PastVolumes(BigDecimal forecastMwh, BigDecimal curtailedMwh) {
        PastVolumes {
            if (forecastMwh.signum() <= 0 || curtailedMwh.signum() < 0) {
                throw new IllegalArgumentException(
                        "the forecast volume is above 0, and the curtailed one is 0 or more");
            }
        }
    }

    record MarginShare(BigDecimal share) {}

    record Prospect(ReliefRegion region, YearMonth from, Charges charges) {}

    record Promise(BigDecimal compensableCharges, FixedChargeTerms terms) {}

    private final ParameterBook book;

    CalculatorController(ParameterBook book) {
        this.book = book;
    }

    @Operation(summary = "The minimum price from the futures for coal and CO2")
    @Calculation
    @PostMapping("/minimum-price")
    MinimumPrice minimumPrice(@RequestBody MinimumPrice.Fuel fuel) {
        return MinimumPrice.of(fuel);
    }

    @Operation(summary = "MK, the limit to the compensation of charges")
    @Calculation
    @PostMapping("/max-compensation")
    MaxCompensation maxCompensation(@RequestBody MaxCompensation.Outlook outlook) {
        return MaxCompensation.of(outlook);
    }

    @Operation(summary = "A safety margin from past forecasts")
    @Calculation
    @PostMapping("/safety-margin")
    MarginShare safetyMargin(@RequestBody PastVolumes past) {
        return new MarginShare(SafetyMargin.shareFrom(past.forecastMwh(), past.curtailedMwh()));
    }

    @Operation(summary = "What a unit that takes part from a month on would be compensated of its charges")
    @Calculation
    @PostMapping("/compensation")
    Promise compensation(@RequestBody Prospect unit) {
        int year = unit.from().getYear();
        YearParameters parameters = book.get(year);
        return new Promise(
                parameters.limits().compensable(unit.charges().variable()),
                FixedChargeTerms.of(
                        year,
                        parameters,
                        unit.region(),
                        unit.charges(),
                        new Enrolment(unit.from(), Ramps.NONE, List.of()).monthsIn(year)));
    }
}
