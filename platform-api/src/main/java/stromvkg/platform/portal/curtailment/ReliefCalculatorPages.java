package stromvkg.platform.portal.curtailment;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.DerivationTree;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.TenderTimes;

/** The calculators for the yearly parameters, and for what a unit would be compensated. */
@Controller
class ReliefCalculatorPages {
    private static final String API = Relief.PUBLIC_API + "/calculations";
    private static final List<String> TECHNOLOGIES = List.of("wind-onshore", "wind-offshore", "solar");

    @PageMapping(Relief.PUBLIC + "/calculators")
    Screen calculators(Visit visit) {
        return Relief.publicScreen("relief-calculators")
                .add(
                        Section.of("calculator.compensation", compensation(visit)),
                        Section.of("calculator.minimum-price", minimumPrice()),
                        Section.of("calculator.mk", maxCompensation(visit)).folded(),
                        Section.of("calculator.margin", margin()).folded());
    }

    private static Form compensation(Visit visit) {
        return Relief.charges(
                        Form.calculation("calculate.compensation", API + "/compensation")
                                .select(
                                        "region",
                                        Relief.options(
                                                Stream.of(ReliefRegion.values()).map(ReliefRegion::code)),
                                        "code",
                                        "{code}")
                                .month("from")
                                .label("firstMonth")
                                .value(TenderTimes.firstMonth(visit.today())),
                        "charges.")
                .show(answer -> Block.all(
                        Facts.figures(answer)
                                .number("compensableCharges", Relief.PRICE)
                                .number("terms.ratePerMw", "EUR/MW")
                                .number("terms.requiredHours", "h", 2),
                        DerivationTree.of(List.of(answer.at("/terms/rate"), answer.at("/terms/requirement")))));
    }

    private static Form minimumPrice() {
        return Form.calculation("calculate.minimum-price", API + "/minimum-price")
                .number("coalPrice", Relief.PRICE)
                .number("co2Price", "EUR/t")
                .number("emissionFactor", "t/MWh")
                .optional()
                .show(answer -> Block.all(
                        Facts.figures(answer)
                                .number("minimumPrice", Relief.PRICE, 2)
                                .number("fuelSwitchPrice", Relief.PRICE, 2)
                                .number("boilerHeatCost", Relief.PRICE, 2)
                                .number("switchBackPrice", Relief.PRICE, 2),
                        DerivationTree.of(answer.get("derivation"))));
    }

    private static Form maxCompensation(Visit visit) {
        Form form = Form.calculation("calculate.mk", API + "/max-compensation")
                .number("minimumPrice", Relief.PRICE)
                .number("pastRedispatchCost", Relief.PRICE)
                .number("pastDayAheadPrice", Relief.PRICE)
                .text("futures");
        for (int i = 0; i < TECHNOLOGIES.size(); i++) {
            String row = "technologies[" + i + "].";
            String key = "curtailed." + TECHNOLOGIES.get(i);
            form.group(key)
                    .fixed(row + "name", visit.text(key))
                    .number(row + "referenceValue", Relief.PRICE)
                    .number(row + "marketValueFactor", "")
                    .number(row + "curtailedGwh", "GWh");
        }
        return form.body(body -> {
                    Relief.splitNumbers(visit, body, "futures");
                    return body;
                })
                .show(answer -> Block.all(
                        Facts.figures(answer)
                                .number("maxCompensation", Relief.PRICE, 2)
                                .number("delta", Relief.PRICE, 2)
                                .number("marketPremium", Relief.PRICE, 2),
                        DerivationTree.of(answer.get("derivation"))));
    }

    private static Form margin() {
        return Form.calculation("calculate.margin", API + "/safety-margin")
                .number("forecastMwh", "MWh")
                .number("curtailedMwh", "MWh")
                .show(answer -> Facts.figures(answer).percent("share"));
    }
}
