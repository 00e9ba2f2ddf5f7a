package stromvkg.auction.round;

import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.chassis.web.Calculation;
import stromvkg.rules.auction.adequacy.FactorCalculator;
import stromvkg.rules.auction.adequacy.VolumeCalculator;
import stromvkg.rules.market.Market;

/** Anlagen 1 and 3: the figures for a draft, from the results of an adequacy model. Nothing is stored. */
@RestController
class CalculatorController {
    private static final int MODEL_MEGABYTES = 32;

    private final Market market;

    CalculatorController(Market market) {
        this.market = market;
    }

    @Operation(summary = "Work out the volume of a capacity round (Anlage 1)")
    @Calculation
    @PostMapping("/api/v1/admin/volume-calculations")
    VolumeCalculator.Result volume(@RequestBody VolumeCalculator.Input input) {
        return new VolumeCalculator(market).calculate(input);
    }

    @Operation(summary = "Work out a round's reduction factors (Anlage 3)")
    @Calculation
    @BodyLimit(megabytes = MODEL_MEGABYTES)
    @PostMapping("/api/v1/admin/factor-calculations")
    List<FactorCalculator.Factor> factors(@RequestBody FactorCalculator.Input input) {
        return new FactorCalculator(market).calculate(input);
    }
}
