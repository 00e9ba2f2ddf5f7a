package stromvkg.events.notice;

/** A sentence for people, in German and English. */
public record Wording(String de, String en) {}
