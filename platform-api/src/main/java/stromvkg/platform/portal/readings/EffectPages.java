package stromvkg.platform.portal.readings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Role;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import stromvkg.rules.readings.ReadingSwitch;
import stromvkg.rules.readings.ReadingsHistory;
import stromvkg.rules.whatif.AmountChange;
import stromvkg.rules.whatif.AwardChange;
import stromvkg.rules.whatif.DateChange;
import stromvkg.rules.whatif.ReadingEffects;
import tools.jackson.databind.JsonNode;

/** What another value of one switch would do to the market so far, and the form that proposes it. */
@Controller
class EffectPages {
    private static final String EFFECTS = "/api/v1/admin/readings/{}";

    @PageMapping("/admin/readings/{code}")
    Screen effects(Visit visit, @PathVariable String code) {
        ReadingSwitch name = Arrays.stream(ReadingSwitch.values())
                .filter(known -> known.code().equals(code))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("reading", code));
        ReadingsHistory history = ReadingBlocks.history(visit.get(ReadingBlocks.PUBLIC));
        String inForce = history.on(visit.today()).value(name);
        String value = Optional.ofNullable(visit.query().get("value"))
                .filter(name.options()::contains)
                .orElseGet(() -> name.options().stream()
                        .filter(option -> !option.equals(inForce))
                        .findFirst()
                        .orElseThrow());
        Market market = new Market(visit.market().rulebook(), visit.market().firstDeliveryYear(), history);
        return Screen.of("switch." + code)
                .under("switches.admin", "/admin/readings")
                .add(
                        Facts.of(Map.of("section", name.section()))
                                .computed("switch.in-force", row -> ReadingBlocks.meaning(visit, code, inForce))
                                .computed("switch.supposed", row -> ReadingBlocks.meaning(visit, code, value))
                                .text("section"),
                        // Computed when it is shown, and not to find the form that was sent.
                        shown -> effects(shown, market, history, name, value).render(shown),
                        Section.of("switch.propose", proposal(visit, name, value)));
    }

    private static Block effects(
            Visit visit, Market market, ReadingsHistory history, ReadingSwitch name, String value) {
        List<DeliveryYear> years = Stream.iterate(
                        market.firstDeliveryYear(),
                        year -> year.equals(market.firstDeliveryYear())
                                || !year.firstDay().isAfter(visit.today()),
                        year -> year.plus(1))
                .toList();
        return switch (name.subject()) {
            case ROUND -> awards(visit, name, value);
            case DELIVERY_YEAR -> amounts(visit, name, value, years);
            case DEADLINE ->
                Section.of(
                        "effects.dates",
                        Table.of(DateChange.between(market, market.under(history.always(name, value)), years))
                                .deliveryYear("year")
                                .code("deadline")
                                .date("day", "otherDay")
                                .empty("effects.dates.none"));
        };
    }

    private static Block awards(Visit visit, ReadingSwitch name, String value) {
        if (!visit.is(Role.REGULATOR)) {
            return Note.info("effects.sealed");
        }
        List<AwardChange> awards =
                items(visit.get(EFFECTS + "/awards?value={}", name.code(), value), AwardChange.class);
        return Block.all(
                Section.of(
                        "effects.awards",
                        Table.of(awards)
                                .text("round")
                                .link("bid", "/admin/bids/{bid}")
                                .text("bidder")
                                .status("change")
                                .number("reducedMw", "rMW")
                                .number("termYears", "")
                                .money("remunerationOverTerm")
                                .empty("effects.awards.none")),
                Section.of(
                                "effects.bidders",
                                Table.of(ReadingEffects.of(name, value, awards, List.of(), List.of())
                                                .bidders())
                                        .text("bidder")
                                        .money("remunerationOverTerm"))
                        .when(!awards.isEmpty()));
    }

    /** The availability service assesses the months again, and the settlement service prices what it finds. */
    private static Block amounts(Visit visit, ReadingSwitch name, String value, List<DeliveryYear> years) {
        List<AmountChange> amounts = new ArrayList<>();
        int months = 0;
        for (DeliveryYear year : years) {
            JsonNode quantities =
                    visit.get(EFFECTS + "/quantities?value={}&year={}", name.code(), value, year.startYear());
            JsonNode answer = visit.api()
                    .post(
                            ApiClient.path(EFFECTS + "/amounts", name.code()),
                            Map.of("value", value, "year", year, "quantities", quantities))
                    .json();
            months += answer.path("months").size();
            amounts.addAll(items(answer.path("amounts"), AmountChange.class));
        }
        ReadingEffects effects = ReadingEffects.of(name, value, List.of(), amounts, List.of());
        return Block.all(
                Facts.figures(Map.of("gains", effects.gains(), "losses", effects.losses(), "monthsCompared", months))
                        .money("gains", "losses")
                        .number("monthsCompared", ""),
                Section.of(
                                "effects.bidders",
                                Table.of(effects.bidders()).text("bidder").money("gain"))
                        .when(!amounts.isEmpty()),
                Section.of(
                        "effects.amounts",
                        Table.of(amounts)
                                .deliveryYear("year")
                                .text("bid", "bidder")
                                .money("premiums", "shortfallPayments", "functionPenalty", "gain")
                                .empty("effects.amounts.none")));
    }

    private static Form proposal(Visit visit, ReadingSwitch name, String value) {
        String field = "readings." + name.code();
        return Form.post("switch.propose.submit", ReadingPages.PROPOSALS)
                .select(
                        field,
                        name.options().stream()
                                .map(option -> Map.of(
                                        "value", option, "text", ReadingBlocks.meaning(visit, name.code(), option)))
                                .toList(),
                        "value",
                        "{text}")
                .label("switch.value")
                .value(value)
                .date("from")
                .label("switch.from." + name.subject().code())
                .value(
                        name.subject() == ReadingSwitch.Subject.DELIVERY_YEAR
                                ? DeliveryYear.containing(visit.today()).plus(1).firstDay()
                                : visit.today().plusDays(1))
                .textarea("reasons")
                .label("switch.reasons")
                .then("/admin/reading-proposals/{id}");
    }

    private static <T> List<T> items(JsonNode list, Class<T> type) {
        return list.valueStream()
                .map(item -> Json.MAPPER.treeToValue(item, type))
                .toList();
    }
}
