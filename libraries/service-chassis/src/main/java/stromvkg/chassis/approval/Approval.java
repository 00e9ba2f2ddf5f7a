package stromvkg.chassis.approval;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Refusal;
import tools.jackson.databind.JsonNode;

/**
 * The two-person procedure for one kind of act. The use case checks the content when it is proposed and again when it
 * is confirmed, and then acts, all in the same write. Who may see a proposal is its concern too.
 */
public final class Approval<T> {
    private final EventLog log;
    private final Proposals proposals;
    private final String kind;
    private final Class<T> type;

    Approval(EventLog log, Proposals proposals, String kind, Class<T> type) {
        this.log = log;
        this.proposals = proposals;
        this.kind = kind;
        this.type = type;
    }

    /** Proposals of a kind are numbered from 1. */
    public Proposal<T> propose(Caller caller, T content) {
        String id = Long.toString(ofKind().count() + 1);
        log.record(kind, id, new Proposals.Proposed(kind, id, Json.MAPPER.valueToTree(content), caller.subject()));
        return get(id);
    }

    public Proposal<T> confirm(Caller caller, String id) {
        requireAnother(caller, id);
        return close(caller, id, Proposal.Status.CONFIRMED, null);
    }

    public Proposal<T> reject(Caller caller, String id, String reason) {
        requireAnother(caller, id);
        if (reason.isBlank()) {
            throw Refusal.invalid(
                    Finding.of(Message.of("approval.missing-reason")).at("reason"));
        }
        return close(caller, id, Proposal.Status.REJECTED, reason.strip());
    }

    public Proposal<T> withdraw(Caller caller, String id) {
        if (!requireOpen(id).proposedBy().equals(caller.subject())) {
            throw Refusal.forbidden(Finding.of(Message.of("approval.not-the-proposer")));
        }
        return close(caller, id, Proposal.Status.WITHDRAWN, null);
    }

    public Proposal<T> get(String id) {
        return proposals
                .table
                .find(Proposals.key(kind, id))
                .map(this::typed)
                .orElseThrow(() -> Refusal.notFound("proposal", id));
    }

    /** Those that wait for a second person. */
    public List<Proposal<T>> open() {
        return ofKind().where("proposal.status", Proposal.Status.PROPOSED).list().stream()
                .map(this::typed)
                .toList();
    }

    public Page<Proposal<T>> page(Paging paging, Proposal.@Nullable Status status) {
        return ofKind().whereGiven("proposal.status", status)
                .page(paging, "proposal.proposedBy")
                .map(this::typed);
    }

    private void requireAnother(Caller caller, String id) {
        SecondPerson.require(caller.subject(), List.of(requireOpen(id).proposedBy()));
    }

    private Proposal<T> requireOpen(String id) {
        Proposal<T> proposal = get(id);
        if (proposal.status() != Proposal.Status.PROPOSED) {
            throw Refusal.conflict(Finding.of(Message.of("approval.proposal-closed", id)));
        }
        return proposal;
    }

    private Proposal<T> close(Caller caller, String id, Proposal.Status status, @Nullable String reason) {
        log.record(kind, id, new Proposals.Closed(kind, id, status, caller.subject(), reason));
        return get(id);
    }

    private ViewQuery<Proposals.Row> ofKind() {
        return proposals.table.where("kind", kind);
    }

    private Proposal<T> typed(Proposals.Row row) {
        Proposal<JsonNode> stored = row.proposal();
        return new Proposal<>(
                stored.id(),
                stored.status(),
                Json.MAPPER.treeToValue(stored.content(), type),
                stored.proposedBy(),
                stored.proposedAt(),
                stored.closedBy(),
                stored.closedAt(),
                stored.reason());
    }
}
