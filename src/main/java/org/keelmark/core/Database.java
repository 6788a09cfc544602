package org.keelmark.core;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Query;
import jakarta.persistence.TypedQuery;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.LockMode;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.engine.spi.EntityKey;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.query.SelectionQuery;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.stereotype.Component;

/** Short forms of the queries that services make. Arguments bind to {@code ?1}, {@code ?2}, …. */
@Component
public class Database {
  private final EntityManager entities;

  Database(EntityManagerFactory factory) {
    this.entities = SharedEntityManagerCreator.createSharedEntityManager(factory);
  }

  public <T> T add(T entity) {
    entities.persist(entity);
    return entity;
  }

  public void remove(Object entity) {
    entities.remove(entity);
  }

  /** Writes what has changed so far, for plain SQL in the same transaction to see. */
  public void flush() {
    entities.flush();
  }

  /** Reads the entity again, for one that was loaded before its lock was held. */
  public void refresh(Object entity) {
    entities.refresh(entity);
  }

  public <T> Optional<T> find(Class<T> type, Object id) {
    return Optional.ofNullable(entities.find(type, id));
  }

  /** The entity, if this transaction has it in hand already. No query is made. */
  public <T> Optional<T> inHand(Class<T> type, Object id) {
    SessionImplementor session = entities.unwrap(SessionImplementor.class);
    EntityKey key =
        session.generateEntityKey(
            id, session.getFactory().getMappingMetamodel().getEntityDescriptor(type));
    return Optional.ofNullable(type.cast(session.getPersistenceContext().getEntity(key)));
  }

  /**
   * Every entity of the type that this transaction has read or added.
   *
   * @deprecated Query for them: what happens to be in hand is no basis for a decision.
   */
  @Deprecated
  public <T> Stream<T> allInHand(Class<T> type) {
    return Stream.of(
            entities
                .unwrap(SessionImplementor.class)
                .getPersistenceContext()
                .reentrantSafeEntityEntries())
        .map(Map.Entry::getKey)
        .filter(type::isInstance)
        .map(type::cast);
  }

  /** Whether this transaction has been here before, with the same key. */
  public boolean isRepeat(String key) {
    boolean repeat = entities.getProperties().containsKey(key);
    entities.setProperty(key, true);
    return repeat;
  }

  /** The entity, or the refusal "not found". */
  public <T> T get(Class<T> type, Object id) {
    return find(type, id).orElseThrow(RefusedException::notFound);
  }

  /** Waits for the row and holds it until the transaction ends. Lock before the first read. */
  public <T> Optional<T> lock(Class<T> type, Object id) {
    return Optional.ofNullable(entities.find(type, id, LockModeType.PESSIMISTIC_WRITE));
  }

  /**
   * Locks as {@link #lock} does, by a query that may join other tables. Only the row of the given
   * alias is held.
   */
  public <T> Optional<T> lockFound(Class<T> type, String alias, String jpql, Object... arguments) {
    TypedQuery<T> query = query(type, jpql, arguments);
    query.unwrap(SelectionQuery.class).setLockMode(alias, LockMode.PESSIMISTIC_WRITE);
    return query.getResultList().stream().findFirst();
  }

  /** Whether this transaction has locked or written the entity's row. */
  public boolean holds(Object entity) {
    LockMode mode = entities.unwrap(SessionImplementor.class).getCurrentLockMode(entity);
    return mode == LockMode.PESSIMISTIC_WRITE || mode == LockMode.WRITE;
  }

  /** Holds a row as {@link #lock} does, without reading it. */
  public void lockRow(Class<? extends Stored> type, UUID id) {
    query(UUID.class, "select id from " + type.getSimpleName() + " where id = ?1", id)
        .setLockMode(LockModeType.PESSIMISTIC_WRITE)
        .getResultList();
  }

  public <T> List<T> list(Class<T> type, String jpql, Object... arguments) {
    return query(type, jpql, arguments).getResultList();
  }

  public <T> List<T> list(Class<T> type, Paging paging, String jpql, Object... arguments) {
    return query(type, jpql, arguments)
        .setFirstResult(paging.offset())
        .setMaxResults(paging.size())
        .getResultList();
  }

  public <T> Optional<T> first(Class<T> type, String jpql, Object... arguments) {
    return query(type, jpql, arguments).setMaxResults(1).getResultList().stream().findFirst();
  }

  /** Counts the rows of a query that starts at its {@code from}. */
  public long count(String from, Object... arguments) {
    return query(Long.class, "select count(*) " + from, arguments).getSingleResult();
  }

  /** One page of a query that starts at its {@code from}, with the count of all its rows. */
  public <T> Paged<T> page(
      Class<T> type, Paging paging, String from, String order, Object... arguments) {
    List<T> items = list(type, paging, from + " order by " + order, arguments);
    return new Paged<>(items, paging.page(), paging.size(), count(from, arguments));
  }

  /**
   * Has PostgreSQL plan this transaction's queries for their actual arguments. A plan kept from
   * earlier calls cannot suit both a rare word and a common one.
   */
  public void planAfresh() {
    if (entities.unwrap(SessionImplementor.class).getJdbcServices().getDialect()
        instanceof PostgreSQLDialect) {
      entities
          .createNativeQuery("select set_config('plan_cache_mode', 'force_custom_plan', true)")
          .getSingleResult();
    }
  }

  public int update(String jpql, Object... arguments) {
    return bind(entities.createQuery(jpql), arguments).executeUpdate();
  }

  private <T> TypedQuery<T> query(Class<T> type, String jpql, Object... arguments) {
    return bind(entities.createQuery(jpql, type), arguments);
  }

  private static <Q extends Query> Q bind(Q query, Object... arguments) {
    for (int i = 0; i < arguments.length; i++) {
      query.setParameter(i + 1, arguments[i]);
    }
    return query;
  }
}
