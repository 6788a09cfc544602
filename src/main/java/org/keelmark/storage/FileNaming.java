package org.keelmark.storage;

import java.util.Map;
import org.hibernate.Interceptor;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.type.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.orm.jpa.HibernatePropertiesCustomizer;
import org.springframework.stereotype.Component;

/** Tells the ledger of every {@link StoredFile} that any entity comes to hold. */
@Component
class FileNaming implements Interceptor, HibernatePropertiesCustomizer {
  private final ObjectProvider<FileLedger> ledger;

  FileNaming(ObjectProvider<FileLedger> ledger) {
    this.ledger = ledger;
  }

  @Override
  public void customize(Map<String, Object> properties) {
    properties.put(AvailableSettings.INTERCEPTOR, this);
  }

  @Override
  public boolean onPersist(Object entity, Object id, Object[] state, String[] names, Type[] types) {
    return onFlushDirty(entity, id, state, null, names, types);
  }

  @Override
  public boolean onFlushDirty(
      Object entity,
      Object id,
      Object[] state,
      Object @Nullable [] before,
      String[] names,
      Type[] types) {
    for (int i = 0; i < state.length; i++) {
      if (state[i] instanceof StoredFile file && (before == null || !file.equals(before[i]))) {
        ledger.getObject().naming(file);
      }
    }
    return false;
  }
}
