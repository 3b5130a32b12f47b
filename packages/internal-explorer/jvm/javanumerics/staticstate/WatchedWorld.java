package javanumerics.staticstate;

import javanumerics.isolation.World;
import javanumerics.isolation.Worlds;

/** A world whose static fields are watched, and which can be replaced by a new one when they are spoilt. */
public final class WatchedWorld {

  private final Worlds worlds;
  private final World.Kind kind;
  private World world;
  StaticFields fields;

  public WatchedWorld(Worlds worlds, World.Kind kind) {
    this.worlds = worlds;
    this.kind = kind;
    renew();
  }

  public World world() {
    return world;
  }

  public void renew() {
    world = worlds.create(kind);
    fields = new StaticFields(world, worlds);
  }
}
