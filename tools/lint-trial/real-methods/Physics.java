/** A ball under gravity and drag that bounces on the ground, in floats as a game would have it. */
public class Physics {

  private static final float GRAVITY = -9.81f;
  private static final float DRAG = 0.047f;

  @SuppressWarnings("lossy-conversions")
  public static String step(float height, float speed, short mass, int millis, byte substeps) {
    float dt = millis / 1000f / substeps;
    int bounces = 0;
    for (int i = 0; i < substeps; i++) {
      float force = GRAVITY * mass - DRAG * speed * Math.abs(speed);
      speed += (force / mass) * dt;
      height += speed * dt;
      if (height < 0) {
        height = -height;
        speed *= -0.8; // a double, cast back
        bounces++;
      }
    }
    float impact = (float) Math.sqrt(speed * speed - 2 * GRAVITY * height);
    return "pixel " + Math.round(height * 32) + " at " + speed + ", impact " + impact + " after " + bounces;
  }
}
