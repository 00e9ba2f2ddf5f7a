package stromvkg.prequalification.application;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.time.MarketClock;
import stromvkg.prequalification.application.Application.Status;
import stromvkg.prequalification.bidder.Bidders;
import stromvkg.prequalification.plant.PlantView;
import stromvkg.prequalification.plant.Plants;
import stromvkg.prequalification.pool.PoolViews;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.ApplicationCheck;
import stromvkg.rules.prequalification.Assessment;
import stromvkg.rules.prequalification.Lookups;
import stromvkg.rules.prequalification.PoolId;
import stromvkg.rules.prequalification.PrequalificationKind;
import stromvkg.rules.prequalification.Timetable;
import stromvkg.rules.rulebook.RulebookPart;

/** § 26: whether an application can be made, and what it is about. An incomplete one is taken, since it can be cured. */
@Component
class ApplicationIntake {
    /**
     * An application as it is entered.
     *
     * @param bidDate of the capacity round; absent for an application at any time (§ 33)
     * @param consent to the use and storage of the data by the TSOs and the regulator
     */
    record ApplicationRequest(
            @Nullable PlantId plant,
            @Nullable PoolId pool,
            PrequalificationKind kind,
            @Nullable LocalDate bidDate,
            boolean consent) {}

    private final Applications applications;
    private final Plants plants;
    private final PoolViews pools;
    private final Bidders bidders;
    private final BidDates bidDates;
    private final ApplicationCheck check;
    private final Market market;
    private final MarketClock clock;

    ApplicationIntake(
            Applications applications,
            Plants plants,
            PoolViews pools,
            Bidders bidders,
            BidDates bidDates,
            Lookups lookups,
            Market market,
            MarketClock clock) {
        this.applications = applications;
        this.plants = plants;
        this.pools = pools;
        this.bidders = bidders;
        this.bidDates = bidDates;
        this.check = new ApplicationCheck(market, lookups);
        this.market = market;
        this.clock = clock;
    }

    List<PlantView> plantsOf(Caller caller, ApplicationRequest request) {
        if (request.plant() != null && request.pool() == null) {
            return List.of(plants.visible(caller, request.plant()));
        }
        if (request.pool() != null && request.plant() == null) {
            return plants.table
                    .where("pool", pools.visible(caller, request.pool()).id())
                    .list();
        }
        throw Refusal.invalid(Finding.of("plant-or-pool", "An application names either a plant or a pool.")
                .at("plant"));
    }

    List<Finding> obstacles(ApplicationRequest request, List<PlantView> members) {
        RulebookPart book = market.part("prequalification");
        LocalDate bidDate = request.bidDate();
        List<Finding> obstacles = new ArrayList<>();
        if (bidDate != null && !bidDates.all().contains(bidDate)) {
            obstacles.add(
                    Finding.of("unknown-bid-date", "The capacity rounds have the bid dates " + bidDates.all() + ".")
                            .at("bidDate"));
        } else {
            obstacles.addAll(new Timetable(market).obstacles(request.kind(), bidDate, clock.today()));
        }
        if (!request.consent()) {
            obstacles.add(
                    Finding.of("missing-consent", "An application needs consent to the use and storage of its data.")
                            .under(book.section("consent"))
                            .at("consent"));
        }
        for (PlantView plant : members) {
            check.crossBorderObstacle(plant.dossier()).ifPresent(obstacles::add);
            if (request.pool() == null && plant.pool() != null) {
                obstacles.add(Finding.of("in-a-pool", plant.id() + " belongs to the pool " + plant.pool() + ".")
                        .under(book.section("one-pool"))
                        .at("plant")
                        .withRemedy("Apply for the pool."));
            }
        }
        if (applications
                        .naming(members.get(0).id())
                        .where("status", Status.OPEN)
                        .where("bidDate", bidDate)
                        .count()
                > 0) {
            obstacles.add(Finding.of(
                            "already-applied",
                            "An application for this is open. Changes to the plants enter it by themselves.")
                    .at("plant"));
        }
        if (members.stream().allMatch(plant -> holds(plant, request))) {
            obstacles.add(Finding.of("already-prequalified", "The prequalification that is held covers this.")
                    .at("plant"));
        }
        return obstacles;
    }

    ApplicationCheck.Application contentOf(ApplicationView view) {
        return content(
                view.kind(),
                view.bidDate(),
                view.appliedOn(),
                view.plants().stream().map(plants.table::get).toList());
    }

    ApplicationCheck.Application content(
            PrequalificationKind kind, @Nullable LocalDate bidDate, LocalDate on, List<PlantView> members) {
        Bidders.BidderView bidder = bidders.registered(members.get(0).bidder());
        return new ApplicationCheck.Application(
                kind,
                bidDate,
                on,
                bidder.details(),
                bidder.contactSuffices(),
                members.stream().map(PlantView::dossier).toList());
    }

    Assessment assess(ApplicationCheck.Application content) {
        return check.assess(content);
    }

    private static boolean holds(PlantView plant, ApplicationRequest request) {
        return plant.grants().stream()
                .anyMatch(grant -> grant.until() == null
                        && (grant.kind() == PrequalificationKind.FULL || grant.kind() == request.kind())
                        && (grant.lasting() || Objects.equals(grant.bidDate(), request.bidDate())));
    }
}
