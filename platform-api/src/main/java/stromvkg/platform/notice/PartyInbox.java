package stromvkg.platform.notice;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.PartyNotified;
import stromvkg.events.notice.Wording;
import stromvkg.formats.json.Json;

/** Each party's notices. */
@Projection
class PartyInbox {
    private record Content(Instant at, boolean reminder, Wording text, String resource) {}

    private static final String MATCHING = """
            from view_notice where party = :party and number > :after
            and strpos(lower(concat_ws(' ', body->'text'->>'de', body->'text'->>'en')), lower(:search)) > 0
            """;

    private final JdbcClient jdbc;

    PartyInbox(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The newest first. */
    Page<Notice> page(Party party, long readUpTo, boolean unreadOnly, Paging paging) {
        Map<String, Object> filter =
                Map.of("party", party.value(), "after", unreadOnly ? readUpTo : 0, "search", paging.search());
        List<Notice> items = jdbc.sql(
                        "select number, body " + MATCHING + " order by number desc limit :size offset :offset")
                .params(filter)
                .param("size", paging.size())
                .param("offset", paging.offset())
                .query((row, index) -> {
                    long number = row.getLong(1);
                    Content content = Json.read(row.getString(2), Content.class);
                    return new Notice(
                            number,
                            content.at(),
                            content.reminder(),
                            content.text(),
                            content.resource(),
                            number <= readUpTo);
                })
                .list();
        return new Page<>(
                items,
                paging.page(),
                paging.size(),
                jdbc.sql("select count(*) " + MATCHING)
                        .params(filter)
                        .query(Long.class)
                        .single());
    }

    long newest(Party party) {
        return jdbc.sql("select coalesce(max(number), 0) from view_notice where party = ?")
                .param(party.value())
                .query(Long.class)
                .single();
    }

    @EventHandler
    void on(PartyNotified event) {
        add(event.party(), new Content(event.at(), false, event.text(), event.resource()));
    }

    @EventHandler
    void on(NoticeEvents.Reminded event) {
        add(event.party(), new Content(event.at(), true, event.text(), event.resource()));
    }

    private void add(Party party, Content content) {
        jdbc.sql("insert into view_notice values (?, ?, ?::jsonb)")
                .params(party.value(), newest(party) + 1, Json.write(content))
                .update();
    }
}
