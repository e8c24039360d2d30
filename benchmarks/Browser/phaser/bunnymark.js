/// <reference types="phaser" />
const query = new URLSearchParams(location.search);
const variant = query.get('variant');
const count = Number(query.get('sprites'));
let seed = 1;

function next() {
  seed = Math.imul(seed, 1664525) + 1013904223 >>> 0;
  return (seed >>> 8) / 2 ** 24;
}

class Bunnymark extends Phaser.Scene {
  /** @type {{ sprite: Phaser.GameObjects.Image, vx: number, vy: number, spin: number }[]} */
  herd = [];

  create() {
    if (variant === 'arcade') {
      this.addBodies();
    } else {
      this.addBunnies();
    }
    this.game.canvas.dataset.phasor = 'running';
  }

  update() {
    for (const bunny of this.herd) {
      const { sprite } = bunny;
      sprite.x += bunny.vx / 60;
      sprite.y += bunny.vy / 60;
      if (sprite.x < 0 || sprite.x > 800) {
        bunny.vx = -bunny.vx;
      }
      if (sprite.y < 0 || sprite.y > 600) {
        bunny.vy = -bunny.vy;
      }
      if (bunny.spin) {
        sprite.rotation += bunny.spin / 60;
      }
    }
  }

  addBunnies() {
    this.textures.createCanvas('bunny', 26, 37);
    for (let i = 0; i < count; i++) {
      const sprite = this.add.image(800 * next(), 600 * next(), 'bunny').setOrigin(variant === 'one' ? 0 : 0.5);
      const bunny = { sprite, vx: 500 * next() - 250, vy: 500 * next() - 250, spin: 0 };
      if (variant === 'transformed') {
        sprite.rotation = 6 * next() - 3;
        bunny.spin = 4 * next() - 2;
        sprite.setScale(next() + 0.5).setTint(256 * next() << 16 | 256 * next() << 8 | 256 * next());
      }
      this.herd.push(bunny);
    }
  }

  addBodies() {
    const spread = Math.sqrt(count / 5000);
    this.textures.createCanvas('box', 4, 4);
    this.physics.world.setBounds(0, 0, 800 * spread, 600 * spread);
    const boxes = this.physics.add.group({ classType: Phaser.Physics.Arcade.Image, bounceX: 1, bounceY: 1, collideWorldBounds: true });
    for (let i = 0; i < count; i++) {
      boxes.create(800 * spread * next(), 600 * spread * next(), 'box').setVelocity(200 * next() - 100, 200 * next() - 100);
    }
    this.physics.add.collider(boxes, boxes);
    this.cameras.main.setVisible(false);
  }
}

new Phaser.Game({
  type: Phaser.WEBGL,
  width: 800,
  height: 600,
  banner: false,
  audio: { noAudio: true },
  physics: variant === 'arcade' ? { default: 'arcade', arcade: { fixedStep: false } } : undefined,
  scene: Bunnymark,
});
