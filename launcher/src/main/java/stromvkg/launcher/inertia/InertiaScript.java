package stromvkg.launcher.inertia;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import stromvkg.formats.inertia.InertiaCase;
import stromvkg.formats.inertia.OperatingFile;
import stromvkg.launcher.console.Terminal;
import stromvkg.launcher.play.Agenda;
import stromvkg.launcher.play.Outcome;
import stromvkg.launcher.play.Parties;
import stromvkg.launcher.play.Script;
import stromvkg.launcher.play.Stage;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.InertiaOffer;
import stromvkg.rules.inertia.InertiaRulebook;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.OperatingPoint;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Rulebook;

/**
 * Plays an inertia case: one provider offers all units to one TSO, delivers each month's files, and gets its credit notes.
 * Quarter-hours that the case does not report are delivered as empty rows, since the service wants every time stamp.
 */
public final class InertiaScript implements Script {
    private static final BidderId PROVIDER = new BidderId("inertia-provider");
    private static final ControlZone ZONE = ControlZone.TENNET;
    private static final String PLACEHOLDER = "Placeholder: taken as given by the case";

    private final InertiaCase inertia;

    private InertiaScript(InertiaCase inertia) {
        this.inertia = inertia;
    }

    public static Script read(Path folder, Terminal terminal) {
        InertiaCase inertia = InertiaCase.read(folder);
        terminal.warn(inertia.warnings());
        return new InertiaScript(inertia);
    }

    @Override
    public Market market() {
        return Market.statutory(Rulebook.DEFAULT);
    }

    @Override
    public void plan(Agenda agenda) {
        DayPeriod year = DayPeriod.ofYear(inertia.year());
        LocalDate eve = year.firstDay().minusDays(1);
        agenda.at(eve, 9, "register the provider and the TSO", stage -> {
            Parties.register(stage, PROVIDER, "Beispiel Momentanreserve GmbH");
            Parties.enterIssuer(stage, ZONE);
        });
        agenda.at(
                eve,
                9,
                "contract and offer the units",
                stage -> offer(actors(stage), new DayPeriod(eve, year.lastDay())));
        inertia.reports().stream()
                .collect(Collectors.groupingBy(InertiaCase.UnitMonth::month))
                .forEach((month, reports) -> agenda.at(
                        month.plusMonths(1).atDay(5),
                        10,
                        "deliver the files of " + month,
                        stage -> stage.forEach(reports, report -> actors(stage).deliverAndAccept(fileOf(report)))));
        agenda.at(
                InertiaRulebook.fileDueOn(YearMonth.from(year.lastDay())).plusDays(1),
                10,
                "issue the credit notes of " + inertia.year(),
                stage -> actors(stage).offers().forEach(offer -> actors(stage).settle(offer, inertia.year())));
    }

    @Override
    public Outcome report(Stage stage) {
        InertiaActors actors = actors(stage);
        return InertiaTables.outcome(
                inertia.year(),
                actors.offers().stream()
                        .map(offer -> actors.settled(offer, inertia.year()))
                        .toList());
    }

    private void offer(InertiaActors actors, DayPeriod pricePeriod) {
        List<InertiaOffer> offers = inertia.offers();
        actors.publishPrices(
                pricePeriod,
                offers.stream()
                        .collect(Collectors.toMap(InertiaOffer::product, InertiaOffer::price, (first, same) -> first)),
                offers.get(0).shortPeriod());
        actors.concludeContract();
        offers.stream()
                .flatMap(offer -> offer.members().stream())
                .distinct()
                .forEach(unit -> actors.register(unit, PLACEHOLDER));
        Set<InertiaUnitId> formed = new HashSet<>();
        for (InertiaOffer offer : offers) {
            if (offer.isGroup() && formed.add(offer.unit())) {
                actors.formGroup(offer.unit(), PLACEHOLDER, offer.members());
            }
            actors.offer(offer.unit(), offer.product(), offer.direction(), offer.inertiaMws(), offer.term());
        }
    }

    private static OperatingFile fileOf(InertiaCase.UnitMonth report) {
        return OperatingFile.ofMonth(
                report.unit().id(),
                report.month(),
                quarterHour -> report.points().getOrDefault(quarterHour, OperatingPoint.UNREPORTED));
    }

    private static InertiaActors actors(Stage stage) {
        return new InertiaActors(stage, PROVIDER, ZONE);
    }
}
