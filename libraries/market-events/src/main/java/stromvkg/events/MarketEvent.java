package stromvkg.events;

/** An event that leaves its service. Every other event stays in the store of the service that recorded it. */
public interface MarketEvent {}
