version: v2
lint:
  use: [STANDARD]
  except:
    # The commonest value is the zero of each enum, so that it costs no bytes.
    - ENUM_ZERO_VALUE_SUFFIX
breaking:
  use: [FILE]
