package stromvkg.securities.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.securities.SecurityRules;
import stromvkg.securities.ledger.Account;
import stromvkg.securities.ledger.Posting;

/** The accounts of all bids without a database: every instruction goes straight to a clerk. */
final class Office {
    final SecurityRules rules;
    final Map<BidId, Dossier> dossiers = new LinkedHashMap<>();
    final List<Object> events = new ArrayList<>();

    Office(Rulebook rulebook) {
        rules = new SecurityRules(Market.statutory(rulebook));
    }

    Dues dues(BidId bid) {
        return new Dues(rules, dossiers.computeIfAbsent(bid, Dossier::new));
    }

    /** Like a write of the service, a refused instruction must leave nothing behind. */
    void instruct(LocalDate day, BidId bid, Instruction instruction) {
        Dossier dossier = dues(bid).dossier();
        int before = events.size();
        try {
            new Clerk(rules, dossier, new Today(day, Map.of()), event -> {
                        dossier.apply(event);
                        events.add(event);
                    })
                    .follow(instruction);
        } catch (Refusal refusal) {
            assertThat(events).hasSize(before);
        }
        for (Object event : List.copyOf(events.subList(before, events.size()))) {
            if (event instanceof AccountEvent.PartSplitOff part) {
                instruct(day, part.award().bid(), new Instruction.TakeOver(part));
            }
        }
    }

    void reviewAll(LocalDate day) {
        List.copyOf(dossiers.keySet()).forEach(bid -> instruct(day, bid, new Instruction.Reconsider()));
    }

    List<Posting> postings() {
        return dossiers.values().stream()
                .flatMap(dossier -> dossier.postings.stream())
                .toList();
    }

    Money balance(Predicate<Account> accounts) {
        return new Deposits(postings(), Set.of()).balance(accounts);
    }

    <T> List<T> events(Class<T> type) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
