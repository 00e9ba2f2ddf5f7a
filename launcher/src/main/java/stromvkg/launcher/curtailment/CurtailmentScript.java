package stromvkg.launcher.curtailment;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import stromvkg.formats.curtailment.CurtailmentCase;
import stromvkg.formats.json.Json;
import stromvkg.launcher.console.Terminal;
import stromvkg.launcher.play.Agenda;
import stromvkg.launcher.play.Outcome;
import stromvkg.launcher.play.Parties;
import stromvkg.launcher.play.Script;
import stromvkg.launcher.play.Stage;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.curtailment.Energy;
import stromvkg.rules.curtailment.ReliefKind;
import stromvkg.rules.curtailment.ReliefRequirements;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.SafetyMargin;
import stromvkg.rules.curtailment.TenderTimes;
import stromvkg.rules.curtailment.UnitMonth;
import stromvkg.rules.curtailment.UnitResult;
import stromvkg.rules.curtailment.UnitTerms;
import stromvkg.rules.curtailment.YearParameters;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Rulebook;
import tools.jackson.databind.JsonNode;

/**
 * A curtailment case as steps. One participant has all its units. The case's volumes are those after the safety margin, so
 * they go in as forecasts with a margin of 0.
 */
public final class CurtailmentScript implements Script {
    private static final BidderId PARTICIPANT = new BidderId("Beispiel Entlastung GmbH");

    private final CurtailmentCase input;
    private final YearMonth month;
    private final List<ControlZone> zones;

    private CurtailmentScript(CurtailmentCase input) {
        this.input = input;
        month = input.month();
        zones = input.units().stream()
                .map(unit -> unit.region().zone())
                .distinct()
                .sorted()
                .toList();
    }

    /** A case that cannot be settled is refused before a platform is started. */
    public static Script read(Path folder, Terminal terminal) {
        CaseMonth checked = CaseMonth.of(folder);
        terminal.warn(checked.warnings());
        return new CurtailmentScript(checked.input());
    }

    @Override
    public Market market() {
        return Market.statutory(Rulebook.DEFAULT);
    }

    @Override
    public void plan(Agenda agenda) {
        LocalDate start = month.minusMonths(1).atDay(1);
        agenda.at(start, 9, "enter the parties and the parameters", this::setUp);
        agenda.at(start, 10, "register the units", stage -> register(new ReliefCalls(stage, PARTICIPANT)));
        agenda.at(
                start.plusWeeks(3),
                9,
                "report potentials and forecasts",
                stage -> offer(new ReliefCalls(stage, PARTICIPANT)));
        for (LocalDate day : tenderedDays()) {
            agenda.at(
                    TenderTimes.gate(day),
                    "allocate and confirm " + day,
                    stage -> new ReliefCalls(stage, PARTICIPANT).confirm(day));
        }
        LocalDate after = month.plusMonths(1).atDay(5);
        agenda.at(after, 9, "deliver prices and meter data", stage -> deliver(new ReliefCalls(stage, PARTICIPANT)));
        agenda.at(after, 10, "settle " + month, stage -> {
            ReliefCalls calls = new ReliefCalls(stage, PARTICIPANT);
            zones.forEach(zone -> calls.release(zone, calls.prepare(zone, Map.of("period", month))));
        });
    }

    @Override
    public Outcome report(Stage stage) {
        List<ReliefUnitId> order = input.units().stream().map(UnitTerms::unit).toList();
        List<UnitResult> results = stage
                .auditor()
                .getAll(ReliefCalls.BACK_OFFICE + "/statements?status=released&period=" + month, JsonNode.class)
                .stream()
                .map(statement -> Json.MAPPER.treeToValue(statement.at("/figures/month"), UnitResult.class))
                .sorted(Comparator.comparing(result -> order.indexOf(result.unit())))
                .toList();
        Outcome outcome = new Outcome();
        outcome.add("month", month, CaseMonth.title(month));
        outcome.add("units", results, CaseMonth.table(results));
        return outcome;
    }

    private void setUp(Stage stage) {
        ReliefCalls calls = new ReliefCalls(stage, PARTICIPANT);
        Parties.register(stage, PARTICIPANT, PARTICIPANT.value());
        zones.forEach(zone -> Parties.enterIssuer(stage, zone));
        calls.tso(ControlZone.TENNET)
                .put(
                        ReliefCalls.BACK_OFFICE + "/parameters/" + month.getYear(),
                        new YearParameters(input.prices().limits(), null, Map.of()))
                .ok();
        input.volumes().keySet().forEach(region -> calls.setMargin(region, SafetyMargin.NONE));
    }

    private void register(ReliefCalls calls) {
        int serial = 0;
        for (UnitTerms unit : input.units()) {
            Series potential = input.potential(unit.unit());
            BigDecimal ratedKw = potential.span().stream()
                    .map(quarterHour -> Energy.orNothing(potential, quarterHour).movePointRight(3))
                    .reduce(ReliefRequirements.MINIMUM_KW, BigDecimal::max);
            calls.apply(
                    unit.unit(),
                    ReliefCalls.profile(
                            ++serial, unit.unit().value(), ReliefKind.SINGLE, unit, ratedKw, BigDecimal.ZERO),
                    List.of());
            calls.register(unit.unit(), unit.region().zone());
        }
    }

    private void offer(ReliefCalls calls) {
        input.potentials().forEach(calls::potential);
        input.volumes().forEach(calls::forecast);
    }

    private void deliver(ReliefCalls calls) {
        UnitMonth.Prices prices = input.prices();
        calls.dayAhead(ControlZone.TENNET, prices.dayAhead());
        calls.idAep(ControlZone.TENNET, prices.idAep());
        input.meters().forEach(calls::meter);
        tenderedDays().stream()
                .filter(day -> Energy.first(prices.dayAhead().slice(Span.ofDay(day)), prices.limits()::isAboveCap)
                        .isPresent())
                .forEach(calls::proveRefusals);
    }

    private List<LocalDate> tenderedDays() {
        return month.atDay(1)
                .datesUntil(month.plusMonths(1).atDay(1))
                .filter(day -> input.volumes().values().stream()
                        .anyMatch(volume -> !volume.slice(Span.ofDay(day)).isEmpty()))
                .toList();
    }
}
