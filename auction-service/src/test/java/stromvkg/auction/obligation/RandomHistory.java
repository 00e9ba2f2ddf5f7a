package stromvkg.auction.obligation;

import static stromvkg.auction.obligation.RegisterStory.DEADLINE;
import static stromvkg.auction.obligation.RegisterStory.GIVER;
import static stromvkg.auction.obligation.RegisterStory.TAKER;
import static stromvkg.auction.obligation.RegisterStory.THIRD;
import static stromvkg.auction.obligation.RegisterStory.completed;
import static stromvkg.auction.obligation.RegisterStory.id;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.messaging.Publication;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.obligation.Life;
import stromvkg.rules.obligation.Tenure;
import stromvkg.testkit.ServiceUnderTest;

/** Random transfers of one award, with requests repeated, approvals reordered, and other services' messages shuffled among them. */
final class RandomHistory {
    private static final List<BidderId> BIDDERS = List.of(GIVER, TAKER, THIRD);

    private final ServiceUnderTest service;
    private final RegisterStory story;
    private final Random random;
    private final BidId award;

    RandomHistory(ServiceUnderTest service, RegisterStory story, long seed) {
        this.service = service;
        this.story = story;
        this.random = new Random(seed);
        this.award = story.award("random" + seed);
    }

    /** Returns how many transfers were approved. */
    int play() {
        int approved = 0;
        for (int round = 0; round < 3; round++) {
            List<Supplier<Boolean>> steps = new ArrayList<>();
            for (ObligationView part : parts()) {
                Tenure latest = part.tenures().get(part.tenures().size() - 1);
                BidderId giver = latest.obligation().bidder();
                for (BidderId acquirer :
                        BIDDERS.stream().filter(other -> !other.equals(giver)).toList()) {
                    Reply offer = story.offer(
                            giver,
                            part.id(),
                            latest.from().startYear() + random.nextInt(3),
                            acquirer,
                            BigDecimal.valueOf(random.nextInt(50_000), 3));
                    if (offer.isSuccess()) {
                        String transfer = id(offer);
                        story.consent(acquirer, transfer).ok();
                        story.prove(acquirer, transfer, "securities").ok();
                        steps.addAll(Collections.nCopies(
                                2, () -> story.approve(transfer).isSuccess()));
                    }
                }
            }
            Publication news = service.next("prequalification", completed(award, DEADLINE));
            steps.addAll(Collections.nCopies(2, () -> {
                service.deliver("prequalification", news);
                return false;
            }));
            Collections.shuffle(steps, random);
            approved += (int) steps.stream().filter(Supplier::get).count();
        }
        return approved;
    }

    /** A year's capacity as the register has it. */
    ReducedMw registered(DeliveryYear year) {
        return ReducedMw.sum(story
                .regulator()
                .getAll("/api/v1/backoffice/obligations?asOf=" + year.firstDay() + "&q=" + award, ObligationView.class)
                .stream()
                .filter(view -> view.status() != Life.Status.COMING)
                .map(ObligationView::reducedMw));
    }

    /** A year's capacity as another service has it, from the messages alone. */
    ReducedMw told(List<ObligationsReplaced> messages, DeliveryYear year) {
        Map<BidId, ReducedMw> sizes = new HashMap<>(Map.of(award, ReducedMw.of("80")));
        messages.stream()
                .filter(message -> message.bid().value().startsWith(award.value())
                        && message.from().compareTo(year) <= 0)
                .flatMap(message -> message.successors().stream())
                .forEach(successor -> sizes.put(successor.bid(), successor.reducedMw()));
        return ReducedMw.sum(sizes.values().stream());
    }

    private List<ObligationView> parts() {
        return story.regulator().getAll("/api/v1/backoffice/obligations?q=" + award, ObligationView.class);
    }
}
