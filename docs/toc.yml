- name: Overview
  href: index.md
- name: Getting started
  items:
    - name: Tutorial
      href: tutorial.md
    - name: Gallery
      href: gallery.md
    - name: Samples
      href: samples.md
    - name: Coming from Phaser
      href: from-phaser.md
    - name: Coming from MonoGame
      href: from-monogame.md
    - name: Coming from Godot
      href: from-godot.md
- name: How-to guides
  items:
    - name: Make a platformer
      href: how-to-platformer.md
    - name: Make a top-down game
      href: how-to-top-down.md
    - name: Add a HUD
      href: how-to-hud.md
    - name: Add an options screen
      href: how-to-options-screen.md
    - name: Save and load games
      href: how-to-save-games.md
    - name: Translate a game
      href: how-to-localization.md
    - name: Keep pixel art crisp
      href: how-to-pixel-art.md
    - name: Test a game
      href: how-to-testing.md
    - name: Release a game
      href: how-to-release.md
- name: Topics
  items:
    - name: Games
      href: games.md
    - name: Scenes
      href: scenes.md
    - name: Objects
      href: objects.md
    - name: Assets
      href: assets.md
    - name: Input
      href: input.md
    - name: Cameras and scaling
      href: cameras.md
    - name: The window
      href: window.md
    - name: Animation and particles
      href: animation.md
    - name: Tweens and timers
      href: tweens.md
    - name: Tilemaps
      href: tilemaps.md
    - name: LDtk
      href: ldtk.md
    - name: Physics
      href: physics.md
    - name: Rigid bodies
      href: rigid-bodies.md
    - name: Pathfinding
      href: navigation.md
    - name: Game feel
      href: game-feel.md
    - name: Audio
      href: audio.md
    - name: Text and fonts
      href: text.md
    - name: Rich text
      href: rich-text.md
    - name: Localization
      href: localization.md
    - name: UI
      href: ui.md
    - name: UI layout
      href: ui-layout.md
    - name: UI themes
      href: ui-themes.md
    - name: Drawing shapes
      href: drawing.md
    - name: Lights
      href: lights.md
    - name: Effects
      href: effects.md
    - name: Shaders
      href: shaders.md
    - name: Curves and paths
      href: curves.md
    - name: Geometry
      href: geometry.md
    - name: Storage
      href: storage.md
    - name: Inspector
      href: inspector.md
    - name: Hot reload
      href: hot-reload.md
    - name: Testing
      href: testing.md
    - name: Bug hunt
      href: bug-hunt.md
    - name: Record and replay
      href: replay.md
    - name: Starting and shipping
      href: shipping.md
    - name: Browser games
      href: browser.md
    - name: Canvas renderer
      href: canvas.md
    - name: Large worlds
      href: large-worlds.md
- name: Reference
  items:
    - name: Performance
      href: performance.md
    - name: Limits
      href: limits.md
    - name: Stored formats
      href: formats.md
    - name: Architecture
      href: architecture.md
    - name: Changelog
      href: ../CHANGELOG.md
    - name: Contributing
      href: ../CONTRIBUTING.md
    - name: Third-party notices
      href: ../THIRD-PARTY-NOTICES.md
