package stromvkg.inertia.offer;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.Calculation;
import stromvkg.formats.document.German;
import stromvkg.inertia.contract.Contracts;
import stromvkg.inertia.contract.PricePeriod;
import stromvkg.inertia.contract.PricePeriods;
import stromvkg.inertia.party.Counterparties;
import stromvkg.inertia.party.Held;
import stromvkg.inertia.party.InertiaRoutes;
import stromvkg.inertia.party.Messenger;
import stromvkg.inertia.party.TsoDecision;
import stromvkg.inertia.unit.UnitRegister;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.FixedPrice;
import stromvkg.rules.inertia.InertiaDirection;
import stromvkg.rules.inertia.InertiaOffer;
import stromvkg.rules.inertia.InertiaProduct;
import stromvkg.rules.inertia.InertiaRemuneration;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.market.ControlZone;

@RestController
class OfferController {
    /** Without {@code inertiaMws}, all that the unit or group has is offered. */
    record NewOffer(
            InertiaUnitId unit,
            InertiaProduct product,
            InertiaDirection direction,
            @Nullable BigDecimal inertiaMws,
            DayPeriod term) {}

    /** What an offer would secure, and earn in a whole year at its product's minimum and full availability. */
    record Quotation(BigDecimal inertiaMws, FixedPrice price, Money atMinimum, Money atFull) {}

    record EarlyEnd(LocalDate lastDay, String reasons) {}

    record ContractedInertia(
            ControlZone zone, InertiaProduct product, InertiaDirection direction, BigDecimal inertiaMws) {}

    private static final String PATH = "/offers";

    private final Commands commands;
    private final Offers offers;
    private final UnitRegister register;
    private final Contracts contracts;
    private final PricePeriods prices;
    private final Counterparties parties;
    private final Messenger messenger;
    private final MarketClock clock;

    OfferController(
            Commands commands,
            Offers offers,
            UnitRegister register,
            Contracts contracts,
            PricePeriods prices,
            Counterparties parties,
            Messenger messenger,
            MarketClock clock) {
        this.commands = commands;
        this.offers = offers;
        this.register = register;
        this.contracts = contracts;
        this.prices = prices;
        this.parties = parties;
        this.messenger = messenger;
        this.clock = clock;
    }

    @Operation(summary = "Offer a unit or a group, and secure today's fixed prices for the term")
    @PostMapping(InertiaRoutes.PROVIDER + PATH)
    @ResponseStatus(HttpStatus.CREATED)
    OfferView make(Caller caller, @RequestBody NewOffer request) {
        Offer.Make command = checked(caller, request);
        commands.send(command);
        OfferView offer = offers.get(command.id());
        messenger.tellTso(
                offer,
                offer.path(),
                offer.provider() + " bietet " + request.unit() + " an.",
                offer.provider() + " offers " + request.unit() + ".");
        return offer;
    }

    @Operation(summary = "Check an offer without making it, and see what it could earn in a year")
    @Calculation
    @PostMapping(InertiaRoutes.PROVIDER + "/offer-checks")
    Quotation check(Caller caller, @RequestBody NewOffer request) {
        InertiaOffer terms = checked(caller, request).terms();
        return new Quotation(
                terms.inertiaMws(),
                terms.price(),
                InertiaRemuneration.atMinimum(terms),
                InertiaRemuneration.atFull(terms));
    }

    @Operation(summary = "Withdraw an offer before its term starts")
    @PostMapping(InertiaRoutes.PROVIDER + PATH + "/{id}/withdrawal")
    OfferView withdraw(Caller caller, @PathVariable String id) {
        OfferView offer = one(caller, id);
        commands.send(new Offer.Withdraw(id));
        messenger.tellTso(
                offer, offer.path(), "Das Angebot " + id + " ist zurückgezogen.", "The offer " + id + " is withdrawn.");
        return one(caller, id);
    }

    @Operation(summary = "End an offer's term early; its settlement period ends with it")
    @PostMapping(InertiaRoutes.TSO + PATH + "/{id}/end")
    OfferView end(Caller caller, @PathVariable String id, @RequestBody EarlyEnd request) {
        OfferView offer = one(caller, id);
        TsoDecision.requireReasons(request.reasons());
        commands.send(new Offer.End(id, request.lastDay(), request.reasons()));
        messenger.tellProvider(
                offer,
                offer.path(),
                "Der Erbringungszeitraum von " + id + " endet am " + German.date(request.lastDay()) + ".",
                "The term of " + id + " ends on " + request.lastDay() + ".");
        return one(caller, id);
    }

    @Operation(summary = "The offers")
    @GetMapping({InertiaRoutes.PROVIDER + PATH, InertiaRoutes.TSO + PATH})
    Page<OfferView> list(Caller caller, Paging paging) {
        return Held.visibleTo(caller, offers.table).page(paging, "terms.unit", "provider");
    }

    @Operation(summary = "An offer")
    @GetMapping({InertiaRoutes.PROVIDER + PATH + "/{id}", InertiaRoutes.TSO + PATH + "/{id}"})
    OfferView one(Caller caller, @PathVariable String id) {
        return offers.get(caller, id);
    }

    @Operation(summary = "The inertia under contract today, by control zone, product and direction")
    @GetMapping("/api/v1/public/inertia/volumes")
    List<ContractedInertia> volumes() {
        Map<ContractedInertia, BigDecimal> sums = new TreeMap<>(Comparator.comparing(ContractedInertia::zone)
                .thenComparing(ContractedInertia::product)
                .thenComparing(ContractedInertia::direction));
        offers.table.where("withdrawn", false).list().stream()
                .filter(offer -> offer.terms().term().contains(clock.today()))
                .map(offer -> new ContractedInertia(
                        offer.zone(),
                        offer.terms().product(),
                        offer.terms().direction(),
                        offer.terms().inertiaMws()))
                .forEach(one -> sums.merge(one, one.inertiaMws(), BigDecimal::add));
        return sums.entrySet().stream()
                .map(sum -> new ContractedInertia(
                        sum.getKey().zone(),
                        sum.getKey().product(),
                        sum.getKey().direction(),
                        sum.getValue()))
                .toList();
    }

    private Offer.Make checked(Caller caller, NewOffer request) {
        UnitRegister.Offerable unit = register.offerable(caller, request.unit());
        contracts.requireConcluded(caller.bidder(), unit.zone());
        PricePeriod period = prices.inForce(unit.zone(), request.product(), request.direction(), clock.today());
        InertiaOffer terms = new InertiaOffer(
                request.unit(),
                unit.members(),
                request.product(),
                request.direction(),
                Objects.requireNonNullElseGet(request.inertiaMws(), () -> InertiaOffer.inertiaOf(unit.members())),
                request.term(),
                Objects.requireNonNull(period.prices().get(request.product())),
                period.shortPeriod());
        List<Finding> defects = new ArrayList<>(terms.defects(
                offers.standing(caller).list().stream().map(OfferView::terms).toList()));
        if (!request.term().firstDay().isAfter(clock.today())) {
            defects.add(Finding.of("term-in-the-past", "A term starts tomorrow at the earliest.")
                    .at("term.firstDay"));
        }
        Refusal.ifAny(defects);
        String id = String.format(Locale.ROOT, "AN-%06d", offers.table.all().count() + 1);
        return new Offer.Make(
                id, caller.bidder(), parties.provider(caller.bidder()).name(), unit.zone(), terms, period.id());
    }
}
