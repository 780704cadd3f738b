# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/epaper.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: SPI e-paper panels with SSD16xx, UC81xx or JD79656 controllers

maintainers:
  - Epaper maintainers <maintainers@users.noreply.epaper.example>

description:
  Electrophoretic panels with the controller on the glass. The compatible names
  the panel and not the controller, because size, inks and waveforms belong to
  the panel. The controller replies on the data line that it is written on.

allOf:
  - $ref: panel/panel-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

properties:
  compatible:
    enum:
      - gooddisplay,gdeh0213z18
      - holitech,e0213a217
      - waveshare,1in54-v2
      - waveshare,2in13-v3
      - waveshare,2in13-v4
      - waveshare,2in13b-v4
      - waveshare,2in13d
      - waveshare,2in7-v2
      - waveshare,2in9-v2
      - waveshare,4in2-v2
      - waveshare,7in5-v2
      - waveshare,7in5b-v2
      - wisevast,lcmen2r13efc1

  reg:
    maxItems: 1

  spi-max-frequency:
    maximum: 20000000

  busy-gpios:
    maxItems: 1
    description:
      The BUSY output. Which level means busy follows from the compatible, so
      the flag is GPIO_ACTIVE_HIGH unless the board inverts the signal.

  dc-gpios:
    maxItems: 1
    description:
      The data/command input, high for data. Absent if the panel is strapped for
      the 3-wire bus, where a ninth bit leads each byte instead.

  reset-gpios:
    maxItems: 1
    description: The reset input, which is active low on every panel.

  enable-gpios: true
  power-supply: true
  rotation: true

required:
  - compatible
  - reg
  - busy-gpios
  - reset-gpios

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "waveshare,2in13d";
            reg = <0>;
            spi-max-frequency = <10000000>;
            busy-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
            dc-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            enable-gpios = <&gpio 18 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;
            rotation = <90>;
        };
    };
...
