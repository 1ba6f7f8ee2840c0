package dev.grazer.following;

import dev.grazer.Slow;

@Slow
class FollowingOnServerTest extends FollowingTest {
    @Override
    boolean isServer() {
        return true;
    }
}
